import type { Limits } from "../base/limits.ts";
import type { Example } from "../example/example.ts";
import type { Output } from "./output.ts";

/** How a program ended. */
export type Ending =
  | "finished"
  /** With an error that nothing caught. */
  | "uncaught"
  /** With a non-zero exit code, for any reason not named here. */
  | "exit"
  /** It reached for files, the environment or the network. */
  | "denied"
  | "timeout"
  | "flood"
  | "heap";

/** What a command printed, and what a page says about where that came from. */
export interface Transcript {
  /** As a reader would type it: `deno run examples/closures/counter.ts`. */
  command: string;
  /** `Deno 2.9.6` */
  runtime: string;
  output: Output;
}

export interface Run extends Transcript {
  ending: Ending;
  /** The exit code for `exit`, and what was refused for `denied`. */
  cause?: string;
}

/** Runs the examples of one language. */
export interface Runner {
  run(example: Example, limits: Limits): Promise<Run>;
  /** Ends whatever it keeps alive between runs. It may be used again after. */
  close?(): void;
}
