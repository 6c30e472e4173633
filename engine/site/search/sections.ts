// A page's HTML as the sections that search ranks.

import { Parser } from "../../deps/htmlparser2.ts";

/** A heading and what follows it. */
export interface Section {
  /** From the site's root. A page's first section has the page's own URL. */
  url: string;
  title: string;
  prose: string;
  /** Listings and their output. */
  code: string;
  isExercise: boolean;
}

/** A list item or table row that sends the reader to a section, as an index does. */
export interface Pointer {
  url: string;
  text: string;
  /** The link's text, if the list item opens with the link. */
  alias?: string;
}

export interface SearchablePage {
  url: string;
  description: string;
  /** The URL of the page before it in reading order. */
  previous?: string;
  /** Whether its front matter has `search: last`. */
  isLast: boolean;
  sections: Section[];
  pointers: Pointer[];
}

interface OpenElement {
  name: string;
  /** Whether the element's text is left out. */
  isIgnored: boolean;
  /** The field that gets the element's text. */
  field: "title" | "prose" | "code";
  /** Whether the element is a link at the start of a list item. */
  opensItem?: boolean;
}

const INLINE = /^(a|abbr|b|code|del|em|i|kbd|mark|small|span|strong|su[bp])$/;
const NOT_TEXT = /^(script|style|template)$/;
const SITE = "https://site.invalid/";

/**
 * Reads the element marked `data-pagefind-body`, less those marked
 * `data-pagefind-ignore`. The marks are Pagefind's, so that figures are also
 * indexed properly in a Lume site that searches with Pagefind.
 */
export function readPage(url: string, html: string): SearchablePage {
  const page: SearchablePage = {
    url,
    description: "",
    isLast: false,
    sections: [],
    pointers: [],
  };
  const open: OpenElement[] = [{ name: "", isIgnored: true, field: "prose" }];
  let item: { text: string; links: string[]; alias?: string } | undefined;

  const addText = (text: string): void => {
    const { isIgnored, field } = open.at(-1)!;
    const section = page.sections.at(-1);
    if (isIgnored || !section) return;
    section[field] += text;
    if (item) item.text += text;
  };

  new Parser({
    ontext: addText,
    onopentag(name, attributes): void {
      let { isIgnored, field } = open.at(-1)!;
      if (name === "meta" && attributes.name === "description") {
        page.description = attributes.content;
      }
      if ("data-pagefind-body" in attributes) isIgnored = false;
      if ("data-search-last" in attributes) page.isLast = true;
      if ("data-pagefind-ignore" in attributes || NOT_TEXT.test(name)) {
        isIgnored = true;
      }
      if (name === "pre") field = "code";
      if (!isIgnored && /^h[1-3]$/.test(name)) {
        field = "title";
        const isFirst = page.sections.length === 0;
        page.sections.push({
          url: isFirst || !attributes.id ? url : `${url}#${attributes.id}`,
          title: "",
          prose: "",
          code: "",
          isExercise: false,
        });
      }
      if ("data-exercise" in attributes && page.sections.length > 0) {
        page.sections.at(-1)!.isExercise = true;
      }
      if (/^(li|tr)$/.test(name)) item = { text: "", links: [] };
      const target = name === "a" ? siteUrl(attributes.href, url) : undefined;
      if (attributes.rel === "prev") page.previous = target;
      if (target !== undefined && !isIgnored) item?.links.push(target);
      const opensItem = target !== undefined && item?.text.trim() === "" &&
        open.some(({ name }) => name === "li");
      open.push({ name, isIgnored, field, opensItem });
      if (!INLINE.test(name)) addText(" ");
    },
    onclosetag(name): void {
      if (!INLINE.test(name)) addText(" ");
      if (open.pop()!.opensItem && item) item.alias = item.text.trim();
      if (!item || !/^(li|tr)$/.test(name)) return;
      const { text, links, alias } = item;
      page.pointers.push(
        ...links.map((url, at) => ({ url, text, ...at === 0 && { alias } })),
      );
      item = undefined;
    },
  }).end(html);

  for (const section of page.sections) {
    for (const field of ["title", "prose", "code"] as const) {
      section[field] = section[field].replace(/\s+/g, " ").trim();
    }
  }
  return page;
}

/** Where a link on the page at `from` leads, unless it leaves the site. */
function siteUrl(href: string | undefined, from: string): string | undefined {
  const target = URL.parse(href ?? "about:", SITE + from)?.href;
  return target?.startsWith(SITE) ? target.slice(SITE.length) : undefined;
}
