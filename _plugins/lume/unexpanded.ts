import type { Page } from "lume/core/file.ts";
import type Site from "lume/core/site.ts";
import type { Problem } from "../../engine/base/problem.ts";
import { lineAt } from "../../engine/files/text.ts";
import { KINDS } from "../../engine/markdown/embed.ts";
import { fileOf, isMarkdown, sourceText } from "./pages.ts";

const EMBED_AS_LINK = new RegExp(`<a\\s[^>]*>(!(?:${KINDS.join("|")}))[\\s<]`);

/** Finds an embed that another engine, such as remark, made a plain link of. */
export function unexpandedEmbed(site: Site, page: Page): Problem[] {
  if (!page.isHTML || isMarkdown(site, page)) return [];
  const [, word] = EMBED_AS_LINK.exec(page.text) ?? [];
  const source = word ? sourceText(page) : "";
  const offset = source.indexOf(`[${word}`);
  // Otherwise the link is in another page's content, which this page repeats.
  if (offset === -1) return [];
  return [{
    file: fileOf(site, page),
    line: lineAt(source, offset),
    message:
      "This embed was not run. Embeds need Lume's markdown-it, and another engine, such as remark or MDX, rendered this page.",
    remedy:
      "Rename the page to end in .markdown, which markdown-it still renders, or remove that engine's plugin.",
  }];
}
