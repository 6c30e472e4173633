// Recording takes time and stack space, which can change what a program does.
// So Step also runs the program without the recorder, and compares the two runs.

import type { Chunk } from "../../engine/run/output.ts";
import { withoutColours } from "../colours.ts";
import type { Ending } from "../editor/run/protocol.ts";
import { RECORDER } from "./recording.ts";
import { join, say, type Sentence } from "./wording/sentence.ts";

export interface Result {
  chunks: Chunk[];
  ending: Ending;
}

const MAX_QUOTE = 40;

/** Chromium's and WebKit's message, and Firefox's. */
const STACK_OVERFLOW = /^(Maximum call stack size exceeded|too much recursion)/;
const READS_CLOCK =
  /\b(Date\.now|new Date\(\)|performance\.|console\.time|Temporal\.Now)/;
const USES_CHANCE = /\b(Math\.random|randomUUID|getRandomValues)\b/;

/** Whether the recorder alone made the program run out of stack. */
export function hasOverflowed(recorded: Result, plain: Result): boolean {
  const overflows = ({ ending }: Result): boolean =>
    STACK_OVERFLOW.test(ending.error?.message ?? "");
  return overflows(recorded) && !overflows(plain);
}

/** How a recorded run differs from a plain run of `sources`, if it does. */
export function findDifference(
  recorded: Result,
  plain: Result,
  sources: string[],
): Sentence | undefined {
  if (hasOverflowed(recorded, plain)) {
    return say`Recording makes each call take more stack, so this run ran out of stack. Run does not.`;
  }
  const [readsClock, usesChance] = [READS_CLOCK, USES_CHANCE]
    .map((pattern) => sources.some((source) => pattern.test(source)));
  const difference = endingDifference(recorded.ending, plain.ending) ??
    outputDifference(recorded, plain, readsClock || usesChance);
  if (!difference) return;
  if (recorded.chunks.some(({ text }) => text.includes(RECORDER))) {
    return say`The program prints a function's source, to which recording adds calls of ${RECORDER}.`;
  }
  return join([
    difference,
    usesChance
      ? say`The cause may be random values, or the time and stack that recording takes.`
      : say`Recording takes time and stack, which can reorder timers or cut a recursion short.`,
  ]);
}

function endingDifference(
  recorded: Ending,
  plain: Ending,
): Sentence | undefined {
  const isSame = recorded.kind === plain.kind &&
    recorded.error?.name === plain.error?.name;
  if (isSame) return;
  if (plain.error) return say`Run ends with an uncaught ${plain.error.name}.`;
  return plain.kind === "finished"
    ? say`Run finishes, and this run does not.`
    : say`Run does not end as this run does.`;
}

/** If `numbersVary`, as times do, only letters and the order of lines count. */
function outputDifference(
  recorded: Result,
  plain: Result,
  numbersVary: boolean,
): Sentence | undefined {
  // The time limit cuts each run's output at another point.
  if (recorded.ending.kind === "timeout") return;
  const [ours, theirs] = [linesOf(recorded), linesOf(plain)];
  const isReordered = ours.toSorted().join() === theirs.toSorted().join();
  const comparable = (line?: string): string | undefined =>
    numbersVary && !isReordered ? line?.replace(/\P{L}/gu, "") : line;
  const at = (ours.length > theirs.length ? ours : theirs)
    .findIndex((_, at) => comparable(ours[at]) !== comparable(theirs[at]));
  if (at < 0) return;
  const quote = (line?: string): Sentence =>
    line
      ? say`${line.slice(0, MAX_QUOTE) + (line.length > MAX_QUOTE ? "…" : "")}`
      : say`nothing`;
  return say`Run prints ${quote(theirs[at])} where this run prints ${
    quote(ours[at])
  }.`;
}

/** The lines of output, without the frames of stack traces. */
function linesOf({ chunks }: Result): string[] {
  return withoutColours(chunks.map(({ text }) => text).join("")).split("\n")
    .filter((line) => line && !/^ +at .*:\d+:\d+\)?( \{|,)?$/.test(line));
}
