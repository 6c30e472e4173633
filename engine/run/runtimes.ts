import { Checker, type CheckerOptions } from "../check/checker.ts";
import { denoRunner } from "./deno.ts";
import { pythonRunner } from "./python/runner.ts";
import type { Runner } from "./run.ts";

/** What is slow to start, and so is kept from one build to the next. */
export class Runtimes implements Disposable {
  readonly checker: Checker;
  /** By language. */
  readonly runners: Map<string, Runner> = new Map([
    ["ts", denoRunner],
    ["js", denoRunner],
    ["py", pythonRunner()],
  ]);

  constructor(options?: CheckerOptions) {
    this.checker = new Checker(options);
  }

  /** Ends their threads and processes. They start again if used again. */
  [Symbol.dispose](): void {
    this.checker.close();
    for (const runner of this.runners.values()) runner.close?.();
  }
}
