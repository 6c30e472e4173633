// What each header word means. This module imports nothing, since the editor and
// the type checker's thread load it too.

/** Something unusual that an example declares in its first line. */
export type Word =
  | "throws"
  | "type-error"
  | "varies"
  | "benchmark"
  | "legacy"
  | "metadata"
  | "test"
  | "files"
  | "differs"
  | "mistake";

export interface Meaning {
  /** What replaces `deno run`. */
  subcommand?: "check" | "test";
  /** The run ends in an uncaught error, or a failing test. */
  fails?: true;
  /** The output holds times or random numbers. */
  varies?: true;
  /** No other example runs at the same time, and `gc()` exists. */
  isMeasured?: true;
  /** It may read and write in its working directory. */
  usesFiles?: true;
  /** Its output is also made with tsc, esbuild and Babel. */
  isCompared?: true;
  /** What its listing's bar says. */
  warning?: string;
  /** The compiler option that the word turns on. */
  option?: "experimentalDecorators" | "emitDecoratorMetadata";
  /** What a browser lacks, so that the editor cannot run it. */
  browserLacks?: string;
  /** Why a Python example may not have the word. */
  notInPython?: string;
}

export const MEANINGS: Record<Word, Meaning> = {
  "throws": { fails: true },
  "type-error": {
    subcommand: "check",
    notInPython: "Python examples are not type-checked",
  },
  "varies": { varies: true },
  "benchmark": {
    varies: true,
    isMeasured: true,
    browserLacks: "a precise clock",
  },
  "legacy": {
    option: "experimentalDecorators",
    notInPython: "it chooses how TypeScript is compiled",
  },
  "metadata": {
    option: "emitDecoratorMetadata",
    notInPython: "it chooses how TypeScript is compiled",
  },
  "test": {
    subcommand: "test",
    browserLacks: "deno test",
    notInPython: "it runs a file under `deno test`",
  },
  "files": { usesFiles: true },
  "differs": {
    isCompared: true,
    notInPython: "it compares TypeScript's compilers",
  },
  "mistake": { warning: "Wrong on purpose" },
};

export const WORDS = Object.keys(MEANINGS) as Word[];

/** What a header means as a whole. If two words set a field, the first counts. */
export function meaningOf(words: readonly Word[]): Omit<Meaning, "option"> {
  return Object.assign({}, ...words.map((word) => MEANINGS[word]).reverse());
}

/** The compiler options that a header turns on, each with the value `true`. */
export function decoratorOptions(words: readonly Word[]): Record<string, true> {
  const names = words.flatMap((word) => MEANINGS[word].option ?? []);
  return Object.fromEntries(names.map((name) => [name, true]));
}
