// What the recorder writes and the view reads. All of it is plain data.

import type { Chunk } from "../../engine/run/output.ts";
import type { Sentence } from "./wording/sentence.ts";

export const MAX_STEPS = 3000;

/** The global through which instrumented code reaches the recorder. */
export const RECORDER = "__unwrapped";

/** A value as it was at one step, cut to a size that can be shown. */
export interface Value {
  kind: "string" | "constant" | "function" | "array" | "object";
  /** A primitive as it is written, or the name of a function or of a class. */
  text: string;
  /** The identity of an object or a function: one number for the whole run. */
  id?: number;
  entries?: Entry[];
  /** Whether entries were left out. */
  cut?: boolean;
  closure?: Closure;
}

/**
 * The key of an element of an array or a set is empty. Where a map's key is an
 * object, `key` holds that object's `id`, and `keyObject` describes the object.
 */
export type Entry = [key: string, value: Value, keyObject?: Value];

/** Where a function of the program was made. */
export interface Closure {
  /** The same for functions that one expression made in one scope. */
  id: string;
  /** The name in the source: `total`, `Cart.add`, or "" if there is none. */
  name: string;
  file: string;
  line: number;
  scope: number;
}

/** A call's scope repeats what its frame says of the call. */
export interface Scope extends Pick<Frame, "callee" | "form" | "self"> {
  /** Scopes are numbered in the order in which they begin. */
  id: number;
  parent?: number;
  kind: "file" | "call" | "block" | "turn";
  /** A file's name, a function's name in the source, or a block's line. */
  name: string;
  /** A `kept` scope is over, and lives on in a closure. */
  state: "running" | "paused" | "kept";
  /** The variables that are initialized. */
  variables: [name: string, value: Value][];
  /** The variables that a call or a loop has filled, apart from `this`. */
  parameters: string[];
}

/** One `@` in the source. */
export interface Decorator {
  /** The `@` and its expression, without the arguments if those are long. */
  text: string;
  /** Where its first line starts, counted from 0, and how long that line is. */
  column: number;
  length: number;
  /** The class, member or parameter that it decorates, such as `Cart.add`. */
  target: string;
}

/** A file's top level, a call, or an `@` at work. */
export interface Frame {
  id: number;
  name: string;
  file: string;
  line: number;
  /** The innermost scope at that line. */
  scope: number;
  /** The `id` of the closure that was called. */
  callee?: string;
  /** `new` is for any function that is called as a constructor. */
  form?: "async" | "generator" | "setter" | "new";
  /** The `id` of the call's `this`, if the function uses `this`. */
  self?: number;
  /** Stands for one or more frames in helper files, which have no steps. */
  hidden?: boolean;
  decorator?: Decorator & { stage: "evaluate" | "apply" };
}

/** A function, Proxy or instance that a call or an `@` made and gave back. */
export interface Product {
  /** The `id` of the frame that gave it back. */
  frame: number;
  /** The text of the `@`, or the name of the function that was called. */
  by: string;
  callee?: string;
  made: Value;
  /** The function that the call or the `@` was given. */
  given?: Value;
  /** Whether `made` has no reference through which to call `given`. */
  drops?: boolean;
  /** What an `@` made, and for which class or member. */
  noun?: "decorator" | "wrapper" | "getter" | "setter" | "initializer";
  target?: string;
}

/** The statement that a step follows, or the part of it that has run. */
export interface Statement {
  kind:
    | "declare"
    | "class"
    | "assign"
    | "call"
    | "expression"
    | "if"
    | "switch"
    | "loop"
    | "break"
    | "continue"
    | "catch";
  /** The name, target, callee or condition. It is "" if too long to quote. */
  text: string;
}

export type StepEvent =
  /** The entry is about to run its first statement. */
  | "start"
  /** A statement has run. */
  | "statement"
  /** A turn of a loop has begun. */
  | "turn"
  | "call"
  | "return"
  /** An error is thrown, and then ends each call up to a `catch`, if any. */
  | "throw"
  | "unwind"
  | "uncaught"
  | "await"
  | "yield"
  /** A `yield*` begins, and then passes on each value of another generator. */
  | "delegate"
  | "pass"
  | "resume"
  | "evaluate"
  | "apply"
  | "applied"
  /** The last statement of the entry has run. */
  | "end";

export interface Step {
  event: StepEvent;
  statement?: Statement;
  /** What is returned, thrown, awaited, yielded, tested or decorated. */
  value?: Value;
  /** Innermost first. Of a deep stack, only the top. */
  stack: Frame[];
  /** How many frames `stack` leaves out. */
  deeper: number;
  scopes: Scope[];
  /** The products returned since the last step, in helper files too. */
  products: Product[];
  /** How many chunks have been printed. */
  printed: number;
  /** Whether an exercise's checks have begun. */
  checking: boolean;
}

export interface Recording {
  /** The source of each file, by the name that frames give it. */
  files: Record<string, string>;
  /** The file that the reader is editing. */
  edited: string;
  /** Whether the steps inside helper files were recorded too. */
  showsHelpers?: boolean;
  steps: Step[];
  chunks: Chunk[];
  ending: { tone: string; summary: string; report?: string };
  /** How a run without the recorder differs from this run, if it does. */
  difference?: Sentence;
}

/** The last part of a path. */
export function baseName(file: string): string {
  return file.slice(file.lastIndexOf("/") + 1);
}
