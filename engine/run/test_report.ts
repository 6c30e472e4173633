import type { Chunk } from "./output.ts";

const DURATION =
  /^(.* \.\.\. (?:ok|FAILED|ignored|cancelled).*|(?:ok|FAILED) \| .*) \((?:\d+(?:[µm]?s|m))+\)$/gm;

/** What `--quiet` would leave out, if it did not hide the tests' output too. */
const NOTICE =
  /^Warning (?:experimentalDecorators compiler|Permissions in the config file) .*\n/gm;

/**
 * The report of `deno test` as it reads from the book's root, without the times,
 * which would make every build differ.
 */
export function tidyReport(chunks: Chunk[]): Chunk[] {
  return chunks.map(({ stream, text }) => ({
    stream,
    text: text.replace(DURATION, "$1").replace(NOTICE, "")
      .replace(/(?<=from |=> |^)\.\.\/root\//gm, "./"),
  }));
}
