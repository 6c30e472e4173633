// Converts between Lume's `Page` and the engine's sources and files.

import { join } from "jsr:@std/path@1.1.6/posix/join";
import { Page } from "lume/core/file.ts";
import type Site from "lume/core/site.ts";
import { MarkdownEngine } from "lume/plugins/markdown.ts";
import { type SiteFiles, toUrl } from "../../engine/base/urls.ts";
import { legacyHookDecode } from "../../engine/deps/bytes.ts";
import type { MarkdownIt } from "../../engine/deps/markdown_it.ts";
import type { Source } from "../../engine/figure/figures.ts";
import { currentBuild } from "./current_build.ts";

/** A page's file, relative to the project's root. */
export function fileOf(site: Site, page: Page): string {
  return join(".", site.options.src, page.sourcePath);
}

/** A page parsed as the site's own markdown-it will parse it. */
export function sourceOf(site: Site, page: Page, parser: MarkdownIt): Source {
  const text = "\n".repeat(linesBefore(page)) + String(page.data.content ?? "");
  return { file: fileOf(site, page), tokens: parser.parse(text, {}) };
}

/** The page's file with its front matter, or its content if it has no file. */
export function sourceText({ src: { entry }, data }: Page): string {
  return entry && !entry.flags.has("remote")
    ? legacyHookDecode(Deno.readFileSync(entry.src))
    : String(data.content ?? "");
}

/**
 * Whether markdown-it renders the page, by its extension or its
 * `templateEngine`.
 */
export function isMarkdown(site: Site, { sourcePath, data }: Page): boolean {
  const formats = data.templateEngine
    ? String(data.templateEngine).split(",").map((name) => `.${name.trim()}`)
    : [sourcePath];
  return formats.flatMap((name) =>
    site.formats.search(`page${name}`)?.engines ?? []
  )
    .some((engine) => engine instanceof MarkdownEngine);
}

/** Adds files to the site, for Lume to write. A later file replaces one at its path. */
export function publish(site: Site, files: SiteFiles): void {
  const { published } = currentBuild(site);
  for (const [path, content] of files) {
    published.getOrInsertComputed(path, () => {
      const page = Page.create({ url: `/${toUrl(path)}` });
      site.pages.push(page);
      return page;
    }).content = content as Page["content"];
  }
}

/**
 * How many lines of front matter Lume has cut off. Errors add these, to name
 * the file's own lines.
 */
export function linesBefore(page: Page): number {
  const lines = (text: string): number => text.trimEnd().split("\n").length;
  return Math.max(
    0,
    lines(sourceText(page)) - lines(String(page.data.content ?? "")),
  );
}
