/// <reference lib="dom" />

import type { Chunk } from "../../engine/run/output.ts";
import type { EditTarget } from "./edit_target.ts";
import { CompileError, loadCompiler } from "./run/compiler.ts";
import { link } from "./run/link.ts";
import type { Ending } from "./run/protocol.ts";
import { runInSandbox } from "./run/sandbox.ts";
import { type Verdict, verdictOf } from "./verdict.ts";

export interface Observer {
  /** From 0 to 1, while the compiler is downloaded. */
  loading(share: number): void;
  started(): void;
  print(chunk: Chunk): void;
}

/** Compiles and runs the reader's text. Whatever goes wrong is in the verdict. */
export async function execute(
  { example, name, path, exercise }: EditTarget,
  source: string,
  observer: Observer,
  signal: AbortSignal,
): Promise<Verdict> {
  const stopped = new Promise<Ending>((end) =>
    signal.addEventListener("abort", () => end({ kind: "stopped" }))
  );
  const run = async (): Promise<Ending> => {
    await loadCompiler((share) => signal.aborted || observer.loading(share));
    if (signal.aborted) return stopped;
    observer.started();
    const program = await link(example, { name, path, source });
    return runInSandbox(program, observer.print, signal);
  };
  try {
    return verdictOf(await Promise.race([run(), stopped]), !!exercise);
  } catch (error) {
    if (!(error instanceof CompileError)) {
      const summary = "The compiler or a file did not load. Run it again.";
      return { tone: "failure", summary, report: String(error) };
    }
    const line = error.file === name ? error.line : undefined;
    const summary = `Does not compile${line ? `: see line ${line}` : ""}.`;
    return { tone: "failure", summary, report: error.message, line };
  }
}
