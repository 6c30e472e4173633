// The files that list the book for machines.

import type { Book } from "../../_includes/page_props.ts";
import { toUrl } from "../base/urls.ts";
import type { Chapter } from "../markdown/chapter.ts";
import { escapeHtml } from "../markdown/parser.ts";
import { markdownPath } from "./contents.ts";

export function sitemap({ location, sections }: Book): string {
  const urls = [
    "",
    ...sections.flatMap(({ pages }) => pages.map((p) => p.url)),
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">',
    ...urls.map((url) =>
      `  <url><loc>${escapeHtml(location + url)}</loc></url>`
    ),
    "</urlset>\n",
  ].join("\n");
}

/** What to tell an author whose sitemap names their own machine. */
export function localWarning({ hostname, href }: URL): string | undefined {
  if (hostname !== "localhost") return undefined;
  return `The sitemap and the canonical links name ${href}. To publish the site, give its address with --location.`;
}

/** Links are relative to the file itself, so they hold wherever it is served. */
export function llmsText(book: Book, chapters: Chapter[]): string {
  const byUrl = new Map(chapters.map((chapter) => [chapter.url, chapter]));
  const sections = book.sections.map(({ title, pages }) =>
    `## ${title}\n\n` + pages.map(({ url, title, description }) => {
      const link = `- [${title}](${toUrl(markdownPath(byUrl.get(url)!))})`;
      return description ? `${link}: ${description}\n` : `${link}\n`;
    }).join("")
  );
  const summary = book.description ? [`> ${book.description}\n`] : [];
  return [`# ${book.title}\n`, ...summary, ...sections].join("\n");
}
