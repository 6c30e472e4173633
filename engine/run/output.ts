import { stripVTControlCharacters } from "node:util";

/** A stretch of text that a program wrote to one stream. */
export interface Chunk {
  stream: "stdout" | "stderr";
  text: string;
}

/** All that a program printed, in the order it printed it. */
export type Output = Chunk[];

/**
 * Output fit for a page: neighbours from one stream are joined, colour codes
 * removed, and other control characters made visible.
 */
export function tidyOutput(chunks: Chunk[]): Output {
  const output: Output = [];
  for (const { stream, text } of chunks) {
    const last = output.at(-1);
    if (last?.stream === stream) last.text += text;
    else if (text !== "") output.push({ stream, text });
  }
  return output
    .map(({ stream, text }) => ({ stream, text: printable(text) }))
    .filter(({ text }) => text !== "");
}

export function outputText(output: Output): string {
  return output.map(({ text }) => text).join("");
}

/** The form of `.out` files: plain text, with `[stderr]` before such lines. */
export function markedText(output: Output): string {
  return output.flatMap(({ stream, text }) =>
    text.replace(/\n$/, "").split("\n").map((line) =>
      `${stream === "stderr" ? `[stderr] ${line}`.trimEnd() : line}\n`
    )
  ).join("");
}

function printable(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r\n?/g, "\n")
    .replace(
      // deno-lint-ignore no-control-regex
      /[\0-\x08\x0b-\x1f]/g,
      (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)),
    );
}
