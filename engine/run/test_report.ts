import type { Chunk } from "./output.ts";

const DURATION =
  /^(.*(?:\b(?:ok|FAILED|ignored|cancelled)|\d+ failed.*?)) \((?:\d+(?:[µm]?s|m))+\)$/gm;

const DEPRECATION = /^Warning experimentalDecorators compiler option .*\n/;

/**
 * The report of `deno test` as it reads from the book's root, without the times,
 * which would make every build differ.
 */
export function tidyReport(chunks: Chunk[]): Chunk[] {
  return chunks.map(({ stream, text }) => ({
    stream,
    text: text.replace(DURATION, "$1").replace(DEPRECATION, "")
      .replace(/(?<=from |=> |^)\.\.\/root\//gm, "./"),
  }));
}
