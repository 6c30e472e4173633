import type { Figures } from "../figure/figures.ts";
import { figureMarkdown } from "../figure/markdown.ts";
import { type Chapter, hasTitleHeading } from "../markdown/chapter.ts";
import { embedsIn } from "../markdown/embeds.ts";

/** A chapter's Markdown, with each embed replaced by its source and output. */
export function chapterMarkdown(chapter: Chapter, figures: Figures): string {
  const lines = chapter.body.split("\n");
  const result: string[] = [];
  let done = 0;
  let indent = "";
  // Footnotes come last among the tokens, wherever they were written.
  const { embeds } = embedsIn(chapter.tokens);
  for (const embed of embeds.sort((a, b) => a.line - b.line)) {
    // What stands before an embed is the markup of its list item or quote.
    let prefix = indent;
    if (embed.line > done) {
      result.push(...lines.slice(done, embed.line - 1));
      prefix = lines[embed.line - 1].split("[")[0];
      indent = prefix.replace(/[^>\s]/g, " ");
    }
    const gap = indent.trimEnd();
    if (prefix === indent && result.at(-1) !== gap) result.push(gap);

    const caption = embed.caption
      .map(({ text, code }) =>
        code ? `\`${text}\`` : text.replace(/[\\`*_<[&]/g, "\\$&")
      ).join("").trim();
    const block = figureMarkdown(figures.get(chapter.file, embed)!, caption);
    block.split("\n").forEach((line, index) => {
      result.push(line === "" ? gap : (index === 0 ? prefix : indent) + line);
    });
    done = embed.lastLine;
    if (/[^>\s]/.test(lines[done] ?? "")) result.push(gap);
  }
  const title = hasTitleHeading(chapter) ? "" : `# ${chapter.title}\n\n`;
  return title + [...result, ...lines.slice(done)].join("\n").trimStart();
}
