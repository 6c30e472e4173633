// What the page and the program's Worker say to each other.

import type { Chunk } from "../../../engine/run/output.ts";
import type { Step } from "../../stepper/recording.ts";

export const LIMITS = { seconds: 10, lines: 2000, characters: 200_000 };

/** A compiled file. */
export interface Module {
  /** What errors call it. */
  name: string;
  source: string;
  /** The `mappings` of its source map. */
  mappings: string;
  /** Its code, where a number stands for the address of that earlier module. */
  parts: (string | number)[];
}

export interface Program {
  /** Each comes after those that it imports, so the last is the entry. */
  modules: Module[];
  /** The name of the module that the reader is editing. */
  edited: string;
  /** Whether the modules report their steps. */
  recorded: boolean;
  /** The index of a module that runs first, imported or not. */
  prelude?: number;
}

export interface Ending {
  kind:
    | "finished"
    | "uncaught"
    | "stuck"
    | "flood"
    | "timeout"
    | "steps"
    | "stopped";
  /** What Deno would print about it. */
  report?: string;
  /** The `name` and `message` of an uncaught error. */
  error?: { name: string; message: string };
  /** The line of the edited file that it came from. */
  line?: number;
}

/** What a program does before it ends. */
export type Progress = { chunk: Chunk } | { step: Step };

export type Message = Progress | { ending: Ending };
