import { digest } from "../base/digest.ts";
import type { SiteFiles } from "../base/urls.ts";
import type { Cache } from "../work/cache.ts";
import { bundle } from "../run/bundle.ts";
import { SEARCH_FOLDER } from "./search/format.ts";
import type { RenderedPage } from "./search/index.ts";

/** All that the search dialog loads when it is opened. */
export async function searchIndex(
  pages: RenderedPage[],
  cache: Cache,
): Promise<SiteFiles> {
  const sorted = pages.toSorted((a, b) => a.url < b.url ? -1 : 1);
  const parts = await Promise.all([
    cache.remember(
      "search script",
      () => bundle({ "search.js": "browser/search/main.ts" }),
    ),
    cache.remember(
      ["search", sorted.map(({ url, html }) => [url, digest(html)])],
      async () => (await import("./search/index.ts")).indexFiles(sorted),
    ),
  ]);
  return new Map(
    parts.flatMap((files) => [...files])
      .map(([path, content]) => [SEARCH_FOLDER + path, content]),
  );
}
