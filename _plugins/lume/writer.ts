import type { Page, StaticFile } from "lume/core/file.ts";
import type Site from "lume/core/site.ts";
import {
  checkDestination,
  replaceDestination,
  TEMPORARY_NAME,
} from "../../engine/site/destination.ts";

/** Writes the site as `build` does. Lume's own writer empties the destination first. */
export function writeLikeBuild(site: Site): void {
  site.addEventListener(
    "afterLoad",
    () => checkDestination(site.dest(), site.root()),
  );
  site.options.watcher.ignore.push((path) =>
    path.split("/").some((name) => TEMPORARY_NAME.test(name))
  );
  site.writer = {
    async savePages(pages: Page[]): Promise<Page[]> {
      const copies = await Promise.all(site.files.map((file) => file.toPage()));
      const files = [...pages, ...copies]
        .map((page) => [page.outputPath.slice(1), page.bytes] as const);
      replaceDestination(site.dest(), new Map(files));
      return pages;
    },
    copyFiles: (files: StaticFile[]) => Promise.resolve(files),
    clear: () => Promise.resolve(),
    removeFiles: () => Promise.resolve(),
  };
}
