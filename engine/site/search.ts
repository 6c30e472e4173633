import type { SiteFiles } from "../base/urls.ts";
import pLimit from "../deps/p_limit.ts";
import type { Cache } from "../work/cache.ts";

const BODY = /<article[^>]* data-pagefind-body([^>]*)>([^]*)<\/article>/;
const HEADING = /<h([1-3])(?: id="([^"]*)")?[^>]*>([^]*?)<\/h\1>/g;

/** What the search dialog loads. The rest is Pagefind's own interface. */
const USED =
  /^(pagefind\.js|pagefind-entry\.json|wasm\.en\..*|.*\.pf_(meta|index|fragment|filter))$/;

/** Pagefind has one service for a process, and closing it ends every index. */
const oneAtATime = pLimit(1);

/** A heading and what follows it, as a document for Pagefind. */
interface Section {
  url: string;
  content: string;
}

/**
 * Pagefind's files for the pages. Each section is indexed as a document of its
 * own, so that it is sections that are ranked, and not whole chapters.
 */
export async function searchIndex(
  pages: { url: string; html: string }[],
  cache: Cache,
): Promise<SiteFiles> {
  const sorted = pages.toSorted((a, b) => a.url < b.url ? -1 : 1);
  const sections = sorted.flatMap(({ url, html }) => sectionsOf(url, html));
  return await cache.remember(
    ["search", sections],
    () => oneAtATime(() => runPagefind(sections)),
  );
}

function sectionsOf(url: string, html: string): Section[] {
  const [, attributes = "", article = ""] = BODY.exec(html) ?? [];
  const rank = attributes.includes("data-search-last") ? "last" : "first";
  // Spans only colour code, and Pagefind would spend most of its time on them.
  const body = article.replace(/<\/?span\b[^>]*>/g, "");
  const headings = [...body.matchAll(HEADING)];
  const chapter = headings[0]?.[3];
  return headings.map(({ 0: whole, 2: id, 3: title, index }, position) => {
    const text = body.slice(
      index + whole.length,
      headings[position + 1]?.index,
    );
    // An exercise names its topic too, but the section that teaches it is wanted.
    const weight = text.includes(" data-exercise=")
      ? ' data-pagefind-weight="0.3"'
      : "";
    return {
      url: position === 0 ? `/${url}` : `/${url}#${id}`,
      content:
        `<html lang="en"><body${weight}><h1 data-pagefind-filter="rank:${rank}">${title}</h1>${text}<p data-pagefind-ignore data-pagefind-meta="chapter">${chapter}</p></body></html>`,
    };
  });
}

async function runPagefind(sections: Section[]): Promise<SiteFiles> {
  // A computed address, so that `serve` shows pages before this is fetched.
  const pagefind: typeof import("../deps/pagefind.ts") = await import(
    import.meta.resolve("../deps/pagefind.ts")
  );
  try {
    const { index } = succeeded(await pagefind.createIndex());
    for (const section of sections) {
      succeeded(await index!.addHTMLFile(section));
    }
    const { files } = succeeded(await index!.getFiles());
    return new Map(
      files.filter(({ path }) => USED.test(path)).map((
        { path, content },
      ) => [`pagefind/${path}`, content]),
    );
  } finally {
    await pagefind.close();
  }
}

function succeeded<T extends { errors: string[] }>(response: T): T {
  if (response.errors.length === 0) return response;
  throw new Error(`Pagefind failed: ${response.errors.join("; ")}`);
}
