// Between Lume's pages and our own values.

import { join } from "jsr:@std/path@1.1.6/posix/join";
import { Page } from "lume/core/file.ts";
import type Site from "lume/core/site.ts";
import { type SiteFiles, toUrl } from "../../engine/base/urls.ts";
import type { MarkdownIt } from "../../engine/deps/markdown_it.ts";
import type { Source } from "../../engine/figure/figures.ts";

/** A page's file, relative to the project's root. */
export function fileOf(site: Site, page: Page): string {
  return join(".", site.options.src, page.sourcePath);
}

/** A page parsed as the site's own markdown-it will parse it. */
export function sourceOf(site: Site, page: Page, parser: MarkdownIt): Source {
  const content = String(page.data.content ?? "");
  const text = "\n".repeat(linesBefore(content, page)) + content;
  return { file: fileOf(site, page), tokens: parser.parse(text, {}) };
}

/** Adds files to the site, for Lume to write. */
export function publish(site: Site, files: SiteFiles): void {
  for (const [path, content] of files) {
    site.pages.push(Page.create({ url: `/${toUrl(path)}`, content }));
  }
}

export function linkAssets(page: Page, base: string): void {
  const tags = `<link rel="stylesheet" href="${base}unwrapped/figures.css">` +
    `<script type="module" src="${base}unwrapped/figures.js"></script>`;
  const head = page.text.search(/<\/head>/i);
  const at = head < 0 ? page.text.length : head;
  page.text = page.text.slice(0, at) + tags + page.text.slice(at);
}

/** Lume cuts off the front matter, and errors must name the file's own lines. */
function linesBefore(content: string, { src }: Page): number {
  if (!src.entry || src.entry.flags.has("remote")) return 0;
  const lines = (text: string): number => text.trimEnd().split("\n").length;
  return Math.max(
    0,
    lines(Deno.readTextFileSync(src.entry.src)) - lines(content),
  );
}
