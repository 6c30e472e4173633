/// <reference lib="dom" />

import type { Chunk } from "../../engine/run/output.ts";
import type { Recording, Step } from "../stepper/recording.ts";
import { ask } from "./compiler/client.ts";
import type { Draft, Mistake } from "./compiler/protocol.ts";
import type { Ending, Program } from "./run/protocol.ts";
import { runInSandbox } from "./run/sandbox.ts";
import { typeErrors, type Verdict, verdictOf } from "./verdict.ts";

export interface Job {
  draft: Draft;
  isExercise: boolean;
  /** Whether to record the steps, and keep the output with them. */
  recorded: boolean;
  signal: AbortSignal;
  checked(mistakes: Mistake[]): void;
  started(): void;
  print(chunk: Chunk): void;
}

export interface Outcome {
  verdict: Verdict;
  /** If one was asked for, and the program took a step. */
  recording?: Recording;
}

/** Checks, compiles and runs a draft. Whatever goes wrong is in the verdict. */
export async function execute(job: Job): Promise<Outcome> {
  const stopped = new Promise<undefined>((end) =>
    job.signal.addEventListener("abort", () => end(undefined))
  );
  try {
    const prepared = await Promise.race([prepare(job), stopped]) ??
      verdictOf({ kind: "stopped" }, false);
    return "modules" in prepared
      ? await run(prepared, job)
      : { verdict: prepared };
  } catch (error) {
    const summary = "The compiler or a file did not load. Run it again.";
    return { verdict: { tone: "failure", summary, report: String(error) } };
  }
}

/** The program, or why it will not be run. */
async function prepare(job: Job): Promise<Program | Verdict> {
  const { draft, isExercise, recorded, signal } = job;
  const [linked, mistakes] = await Promise.all([
    ask("link", draft, recorded),
    ask("mistakes", draft),
  ]);
  if (!signal.aborted) job.checked(mistakes);
  if ("report" in linked) {
    const place = linked.line ? `: see line ${linked.line}` : "";
    return { tone: "failure", summary: `Does not compile${place}.`, ...linked };
  }
  // `deno run` ignores types, but these two are judged by them in a terminal too.
  const isJudged = isExercise || draft.example.words.includes("type-error");
  if (recorded || !isJudged || mistakes.length === 0) return linked;
  const summary = `Not ${isExercise ? "yet" : "run"}: ${typeErrors(mistakes)}.`;
  return { tone: "failure", summary };
}

async function run(program: Program, job: Job): Promise<Outcome> {
  const { recorded, isExercise, signal } = job;
  const steps: Step[] = [];
  const chunks: Chunk[] = [];
  job.started();
  const ending: Ending = await runInSandbox(program, (progress) => {
    if ("step" in progress) steps.push(progress.step);
    else if (recorded) chunks.push(progress.chunk);
    else job.print(progress.chunk);
  }, signal);
  // A recording goes ahead whatever the types, so it cannot call a text solved.
  const isJudged = isExercise && !(recorded && ending.kind === "finished");
  const verdict = verdictOf(ending, isJudged);
  if (steps.length === 0 || signal.aborted) return { verdict };
  const { modules, edited } = program;
  const files = Object.fromEntries(modules.map((m) => [m.name, m.source]));
  return {
    verdict,
    recording: { files, edited, steps, chunks, ending: verdict },
  };
}
