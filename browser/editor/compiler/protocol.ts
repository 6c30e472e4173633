// What the page and the compiler's Worker say to each other.

import type { Example } from "../../../engine/example/example.ts";
import type { PackageIds } from "../../../engine/figure/editor_files.ts";
import type { Place, Program } from "../run/protocol.ts";

/**
 * An example with the reader's text in it. Every question carries a whole one,
 * so all the editors of a page can share the Worker.
 */
export interface Draft {
  /** What is run: the example itself, or an exercise's checks. */
  example: Example;
  /** The main file: the file of `example` that `source` takes the place of. */
  path: string;
  /** What errors and tabs call the main file. */
  name: string;
  source: string;
  /** The text in each other tab, by path. */
  helpers: Record<string, string>;
  /** The paths of the helpers that the reader has changed. */
  changed: string[];
  /** The name of the open tab, which a position in a question refers to. */
  active: string;
  /** The packages that can be imported. */
  packages: PackageIds;
  /** Whether the book has recipes to import. */
  hasRecipes: boolean;
  /** Whether reflect-metadata is there without being imported. */
  reflects?: boolean;
}

export interface Span {
  from: number;
  to: number;
}

/** An error that the compiler finds, in the reader's file or because of it. */
export interface Mistake extends Span {
  file: string;
  line: number;
  /** `TS2322: Type 'string' is not assignable…` */
  message: string;
  /** For a file that the reader cannot see, the offending line. */
  excerpt?: string;
  /** For an error in an exercise's checks, its cause. Backticks mark code. */
  explanation?: string;
  /** Whether the code would compile as the other kind of decorator. */
  suitsOtherKind?: boolean;
}

export interface Description {
  signature: string;
  documentation: string;
}

/** The signature of the call around the cursor, split at the current parameter. */
export interface CallHelp {
  before: string;
  parameter: string;
  after: string;
  documentation: string;
}

export interface Suggestion {
  label: string;
  /** From 0 down. */
  boost: number;
}

export interface Compiled {
  /** The functions that TypeScript writes above the code, by name. */
  helpers: Record<string, string>;
  code: string;
  version: string;
}

/** Why a program cannot start. */
export interface Refusal {
  report: string;
  /** Set if the cause is in a file that has a tab. */
  place?: Place;
}

export interface Questions {
  mistakes(draft: Draft): Mistake[];
  describe(draft: Draft, at: number): (Description & Span) | undefined;
  suggest(draft: Draft, at: number): Suggestion[];
  describeSuggestion(
    draft: Draft,
    at: number,
    label: string,
  ): Description | undefined;
  describeCall(draft: Draft, at: number): CallHelp | undefined;
  compiled(draft: Draft): Compiled;
  link(draft: Draft, recorded: boolean): Program | Refusal;
}

export interface Request {
  question: keyof Questions;
  args: [Draft, ...unknown[]];
}
