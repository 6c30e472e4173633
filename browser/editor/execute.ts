/// <reference lib="dom" />

import type { Chunk } from "../../engine/run/output.ts";
import {
  findDifference,
  hasOverflowed,
  type Result,
} from "../stepper/difference.ts";
import type { Recording, Step } from "../stepper/recording.ts";
import { ask } from "./compiler/client.ts";
import type { Draft, Mistake } from "./compiler/protocol.ts";
import type { Program, PythonProgram } from "./run/protocol.ts";
import { downloadPython, keepSnapshot } from "./run/python.ts";
import { runInSandbox } from "./run/sandbox.ts";
import { lineOf, typeErrors, type Verdict, verdictOf } from "./verdict.ts";

export interface Job {
  draft: Draft;
  isExercise: boolean;
  /** Whether to record the steps, and keep the output with them. */
  recorded: boolean;
  /** Whether a recording holds the steps inside helper files too. */
  showsHelpers: boolean;
  signal: AbortSignal;
  checked(mistakes: Mistake[]): void;
  /** Python's download has got this far, from 0 to 1. At 1, Python starts. */
  downloading(share: number): void;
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
  const isPython = job.draft.example.language === "py";
  try {
    const preparing = isPython ? preparePython(job) : prepare(job);
    const prepared = await Promise.race([preparing, stopped]) ??
      verdictOf({ kind: "stopped" }, job.draft.name, false);
    if ("tone" in prepared) return { verdict: prepared };
    return job.recorded && "modules" in prepared
      ? await record(prepared, job)
      : await run(prepared, job);
  } catch (error) {
    const summary = `${
      isPython ? "Python" : "The compiler or a file"
    } did not load. Run it again.`;
    return { verdict: { tone: "failure", summary, report: String(error) } };
  }
}

async function preparePython(job: Job): Promise<PythonProgram> {
  const { draft: { name: path, source }, signal } = job;
  const report = (share: number): void => {
    if (!signal.aborted) job.downloading(share);
  };
  report(0);
  const python = await downloadPython(report);
  report(1);
  return { path, source, ...python };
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
    const place = linked.place
      ? `: see ${lineOf(linked.place, draft.name)}`
      : "";
    return { tone: "failure", summary: `Does not compile${place}.`, ...linked };
  }
  // `deno run` ignores types, but a terminal checks exercises and `type-error` examples.
  const mustTypeCheck = isExercise ||
    draft.example.words.includes("type-error");
  if (recorded || !mustTypeCheck || mistakes.length === 0) return linked;
  const summary = `Not ${isExercise ? "yet" : "run"}: ${typeErrors(mistakes)}.`;
  return { tone: "failure", summary };
}

async function run(
  program: Program | PythonProgram,
  job: Job,
): Promise<Outcome> {
  if ("modules" in program) job.started();
  const ending = await runInSandbox(program, (progress) => {
    if ("ready" in progress) {
      keepSnapshot(progress.snapshot);
      job.started();
    } else if ("chunk" in progress) job.print(progress.chunk);
  }, job.signal);
  return { verdict: verdictOf(ending, job.draft.name, job.isExercise) };
}

/**
 * Records the program and also runs it without the recorder, to detect what
 * recording changed.
 */
async function record(program: Program, job: Job): Promise<Outcome> {
  const { draft, showsHelpers, isExercise, signal } = job;
  job.started();
  const unrecorded = await ask("link", draft, false) as Program;
  const full = new AbortController();
  const [recorded, plain] = await Promise.all([
    collect({ ...program, showsHelpers }, signal).then((result) => {
      // A run that the step limit has stopped has no result to compare.
      if (result.ending.kind === "steps") full.abort();
      return result;
    }),
    collect(unrecorded, AbortSignal.any([signal, full.signal])),
  ]);
  const { steps, chunks, ending } = recorded;
  if (signal.aborted) {
    return { verdict: verdictOf({ kind: "stopped" }, draft.name, false) };
  }
  const { modules, edited } = program;
  const files = Object.fromEntries(modules.map((m) => [m.name, m.source]));
  const difference = full.signal.aborted
    ? undefined
    : findDifference(recorded, plain, Object.values(files));
  // Step runs despite type errors, so a finished recording must not report an
  // exercise as solved.
  const isFailedExercise = isExercise && ending.kind !== "finished";
  const verdict: Verdict = difference && hasOverflowed(recorded, plain)
    ? { tone: "failure", summary: "Stopped: recording ran out of stack." }
    : verdictOf(ending, draft.name, isFailedExercise);
  if (steps.length === 0) return { verdict };
  const recording = { files, edited, steps, chunks, showsHelpers, difference };
  return { verdict, recording: { ...recording, ending: verdict } };
}

async function collect(
  program: Program,
  signal: AbortSignal,
): Promise<Result & { steps: Step[] }> {
  const steps: Step[] = [];
  const chunks: Chunk[] = [];
  const ending = await runInSandbox(program, (progress) => {
    if ("step" in progress) steps.push(progress.step);
    if ("chunk" in progress) chunks.push(progress.chunk);
  }, signal);
  return { steps, chunks, ending };
}
