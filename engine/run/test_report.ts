import type { Chunk } from "./output.ts";

/** The look-behind comes last, so that a long line is searched only once. */
const DURATION =
  / \((?:\d+(?:[µm]?s|m))+\)$(?<=(?: \.\.\. (?:ok|FAILED|ignored|cancelled)|^(?:ok|FAILED) \| ).*)/gm;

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
    text: text.replace(DURATION, "").replace(NOTICE, "")
      .replace(/(?<=from |=> |^)\.\.\/root\//gm, "./"),
  }));
}
