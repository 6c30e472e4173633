import { posix } from "node:path";
import { MAX_CHAPTER_BYTES } from "../base/limits.ts";
import { chapterUrl } from "../base/urls.ts";
import type { Token } from "../deps/markdown_it.ts";
import type { Root } from "../files/root.ts";
import { lineAt } from "../files/text.ts";
import { type FrontMatter, splitFrontMatter } from "./front_matter.ts";
import { addressesIn, anchorsIn } from "./html.ts";
import { headingText, splitInline, textWithoutImages } from "./inline.ts";
import { parseMarkdown } from "./parser.ts";

const DESCRIPTION_LENGTH = 160;

export interface Heading {
  level: number;
  id: string;
  text: string;
}

export interface PageLink {
  url: string;
  title: string;
  description: string;
  /** The group of the sidebar that it stands in. */
  part?: string;
}

/** A Markdown file of docs/, parsed. */
export interface Chapter extends PageLink {
  /** Relative to the root: `docs/closures.md`. */
  file: string;
  order: number;
  /** Whether search ranks it, and the folder that it is the page of, last. */
  searchLast: boolean;
  isNumbered: boolean;
  isDraft: boolean;
  /** Its Markdown, on the same lines as in the file. */
  body: string;
  tokens: Token[];
  /** Of every level. */
  headings: Heading[];
  /** What a link's `#fragment` can name. */
  anchors: string[];
  links: { url: string; line: number }[];
  /** A language tag. That of the home page is the default for the others. */
  lang?: string;
  /** What the home page sets for the whole site. The images are links. */
  site: Pick<FrontMatter, "logo" | "icon" | "repository" | "publish">;
}

export function readChapter(root: Root, file: string): Chapter {
  return parseChapter(root.text(file, MAX_CHAPTER_BYTES), file);
}

export function parseChapter(text: string, file: string): Chapter {
  // Spaces that an author cannot see must not change the page.
  const trimmed = text.split("\n").map((line) => line.trimEnd()).join("\n");
  const {
    body,
    title,
    description,
    order,
    part,
    numbered,
    search,
    lang,
    draft,
    ...site
  } = splitFrontMatter(
    trimmed,
    file,
  );
  const tokens = parseMarkdown(body);
  const headings = headingsIn(tokens);
  const html = tokens.flatMap((token) => token.children ?? token)
    .filter(({ type }) => type.startsWith("html_"))
    .map(({ content }) => content).join("");
  return {
    file,
    url: chapterUrl(file),
    title: title ?? (headings[0]?.text || posix.parse(file).name),
    description: description ?? opening(tokens),
    order: order ?? Infinity,
    part,
    searchLast: search === "last",
    isNumbered: numbered === undefined,
    isDraft: draft ?? false,
    body,
    tokens,
    headings,
    anchors: [
      ...headings.map(({ id }) => id),
      ...anchorsIn(html),
    ],
    links: linksIn(tokens),
    lang: lang?.replaceAll("_", "-"),
    site,
  };
}

function headingsIn(tokens: Token[]): Heading[] {
  return tokens.flatMap((token, index) =>
    token.type !== "heading_open" ? [] : {
      level: Number(token.tag.slice(1)),
      id: String(token.attrGet("id")),
      text: headingText(tokens[index + 1].children ?? []).trim(),
    }
  );
}

/** The first paragraph that has text, and not only badges. */
function opening(tokens: Token[]): string {
  const text = tokens.values()
    .filter((_, index) => tokens[index - 1]?.type === "paragraph_open")
    .map(({ children }) => textWithoutImages(children ?? []).trim())
    .find(Boolean) ?? "";
  if (text.length <= DESCRIPTION_LENGTH) return text;
  return `${text.slice(0, DESCRIPTION_LENGTH).replace(/\s+\S*$/, "")}…`;
}

function linksIn(blocks: Token[]): Chapter["links"] {
  let blockLine = 1;
  return blocks.flatMap((block) => {
    if (block.map) blockLine = block.map[0] + 1;
    if (block.type === "html_block") return linksOf(block, blockLine);
    return splitInline(block.children ?? [], blockLine).flat()
      .flatMap(({ tokens, line }) => tokens.flatMap((t) => linksOf(t, line)));
  });
}

function linksOf(token: Token, line: number): Chapter["links"] {
  if (!token.type.startsWith("html_")) {
    const url = token.attrGet("href") ?? token.attrGet("src");
    return url === null ? [] : [{ url: String(url), line }];
  }
  return addressesIn(token.content).map(({ url, offset }) => ({
    url,
    line: line + lineAt(token.content, offset) - 1,
  }));
}

/**
 * If a chapter has no `<h1>`, its page and its Markdown copy get one from the
 * title.
 */
export function hasTitleHeading({ headings }: Chapter): boolean {
  return headings.some(({ level }) => level === 1);
}
