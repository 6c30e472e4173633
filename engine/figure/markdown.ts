import { meaningOf } from "../example/words.ts";
import { markedText } from "../run/output.ts";
import { DECORATOR_KINDS } from "./decorator_kinds.ts";
import type { Figure, Listing, Result } from "./figure.ts";

/** A figure as Markdown, for readers who take a chapter as text. */
export function figureMarkdown(figure: Figure, caption: string): string {
  return [figure.caption && `**${caption}**`, ...blocks(figure)]
    .filter(Boolean).join("\n\n");
}

function blocks(figure: Figure): string[] {
  switch (figure.kind) {
    case "code": {
      const results = figure.result ? [figure.result, ...figure.others] : [];
      return [source(figure.listing), ...results.map(output)];
    }
    case "short":
      return [figure.source, figure.use].flatMap(blocks);
    case "tabs":
      return figure.tabs.flatMap(({ kind, figures }) => [
        `For ${kind} decorators. ${DECORATOR_KINDS[kind].note}`,
        ...figures.flatMap(blocks),
      ]);
    case "exercise":
      return [
        source(figure.starter),
        `Check your attempt with \`${figure.command}\`.`,
        `<details>\n<summary>Hint</summary>\n${figure.hint}</details>`,
        "<details>\n<summary>Solution</summary>",
        source(figure.solution),
        output(figure.result),
        "</details>",
      ];
    case "diagram":
      return [/aria-label="(.*?)"/s.exec(figure.svg)?.[1] ?? ""];
    case "differences":
      return figure.rows.flatMap((
        row,
      ) => [`${row.name}:`, ...row.results.map(output)]);
  }
}

function source({ example, region, decorators, text }: Listing): string {
  const heading = [
    `\`${example.path}\``,
    region && `region \`${region}\``,
    decorators &&
    `${DECORATOR_KINDS[decorators].label.toLowerCase()} decorators`,
    meaningOf(example.words).warning?.toLowerCase(),
  ].filter(Boolean).join(", ");
  return `${heading}:\n\n${fence(`${text}\n`, example.language)}`;
}

function output({ command, runtime, output }: Result): string {
  const origin = `\`${command}\` (${runtime})`;
  return output.length === 0
    ? `${origin} prints nothing.`
    : `Output of ${origin}:\n\n${fence(markedText(output), "text")}`;
}

function fence(text: string, language: string): string {
  let ticks = "```";
  while (text.includes(ticks)) ticks += "`";
  return `${ticks}${language}\n${text}${ticks}`;
}
