import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Limits } from "../../base/limits.ts";
import { ProblemError } from "../../base/problem.ts";
import { PYODIDE } from "../../deps/pyodide.ts";
import {
  removeQuietly,
  scratchFolder,
  withFiles,
  writeFiles,
} from "../../files/scratch.ts";
import { keptForUser } from "../../work/user_cache.ts";
import { sizeWithoutMarks } from "../interleave.ts";
import { memoryLimit } from "../memory.ts";
import type { Exit } from "../process.ts";
import { driverScript, ownFile } from "./driver_script.ts";
import { runChild } from "./launch.ts";
import type { Job, Paths } from "./protocol.ts";

const CHILD_FILES = [
  "child/drive.ts",
  "child/error_numbers.ts",
  "child/load.ts",
  "child/make_snapshot.ts",
  "child/run_example.ts",
  "child/snapshot.ts",
];

/**
 * The time limit for starting Python. `--timeout` applies only to an example's
 * own code.
 */
const START_SECONDS = 120;
const WASM_PAGES_PER_MIB = 16;
/** Enough for Python to reach its own recursion limit through a wrapper. */
const STACK_KIB = 3 * 1024;
/** Optimising the interpreter costs a short run more than it gains. */
const NO_OPTIMISING = ["--no-wasm-tier-up", "--no-wasm-dynamic-tiering"];

/** A Python that was started once and saved, for examples to run on copies of. */
export interface Interpreter extends Paths {
  /** `Python 3.14.2 on Pyodide 314.0.8` */
  runtime: string;
  /** Holds the snapshot and the children's source, until `closed` aborts. */
  folder: string;
  closed: AbortSignal;
}

export async function startInterpreter(
  closed: AbortSignal,
): Promise<Interpreter> {
  const pyodide = await fetchPyodide();
  closed.throwIfAborted();
  const folder = Deno.makeTempDirSync({ dir: scratchFolder() });
  closed.addEventListener("abort", () => removeQuietly(folder));
  // Copies, because Deno runs no TypeScript that is under node_modules.
  writeFiles(folder, CHILD_FILES.map((file) => [file, ownFile(file)]));
  const paths = { pyodide, snapshot: join(folder, "snapshot"), folder };
  const { runtime, gzipped } = await keptForUser(
    "python",
    () => makeSnapshot(paths, closed),
  );
  closed.throwIfAborted();
  await new Response(gzipped).body!.pipeThrough(new DecompressionStream("gzip"))
    .pipeTo(Deno.createSync(paths.snapshot).writable);
  return { ...paths, runtime, closed };
}

/**
 * Saves the memory of a started Python, since a start takes as long as eight
 * examples.
 */
async function makeSnapshot(
  paths: Paths & { folder: string },
  closed: AbortSignal,
): Promise<{ runtime: string; gzipped: Uint8Array<ArrayBuffer> }> {
  const { status, stdout, stderr } = await runChild(
    paths,
    {
      permissions: { read: [paths.pyodide], write: [paths.snapshot] },
      script: "make_snapshot.ts",
      argument: driverScript(),
      v8: NO_OPTIMISING,
    },
    { seconds: START_SECONDS, outputBytes: Infinity, signal: closed },
  );
  closed.throwIfAborted();
  const decoder = new TextDecoder();
  if (!status.success) throw cannotStart(decoder.decode(stderr));
  const memory = Deno.openSync(paths.snapshot).readable;
  return {
    runtime: decoder.decode(stdout).trim(),
    gzipped: await new Response(
      memory.pipeThrough(new CompressionStream("gzip")),
    ).bytes(),
  };
}

/** Runs a job in a process of its own, which ends with it. */
export function runJob(
  interpreter: Interpreter,
  job: Job,
  { seconds, outputBytes, heapMiB }: Limits,
): Promise<Exit> {
  const { pyodide, snapshot, closed } = interpreter;
  return withFiles({ "job.json": JSON.stringify(job) }, async (folder) => {
    const argument = join(folder, "job.json");
    const late = new AbortController();
    let clock: ReturnType<typeof setTimeout> | undefined;
    const exit = await runChild(
      interpreter,
      {
        script: "run_example.ts",
        argument,
        permissions: { read: [pyodide, snapshot, argument] },
        v8: [
          `--wasm-max-mem-pages=${heapMiB * WASM_PAGES_PER_MIB}`,
          `--stack-size=${STACK_KIB}`,
          `--wasm-stack-switching-stack-size=${STACK_KIB}`,
          ...job.isBenchmark ? [] : NO_OPTIMISING,
        ],
      },
      {
        seconds: START_SECONDS + seconds,
        outputBytes,
        memoryMiB: memoryLimit(heapMiB),
        signal: AbortSignal.any([closed, late.signal]),
        measure(bytes: Uint8Array): number {
          // The child's first write is a mark, sent as the example begins.
          clock ??= setTimeout(() => late.abort(), seconds * 1000);
          return sizeWithoutMarks(bytes);
        },
      },
    ).finally(() => clearTimeout(clock));
    closed.throwIfAborted();
    const timedOut = late.signal.aborted && !exit.status.success;
    return timedOut ? { ...exit, stopped: exit.stopped ?? "timeout" } : exit;
  });
}

/**
 * Downloads Pyodide, which the sandboxed processes cannot do, and gives its
 * folder.
 */
export async function fetchPyodide(): Promise<string> {
  try {
    await import(PYODIDE);
  } catch (error) {
    throw cannotStart(String(error));
  }
  return Deno.realPath(dirname(fileURLToPath(import.meta.resolve(PYODIDE))));
}

function cannotStart(detail: string): ProblemError {
  return new ProblemError({
    message: "Python could not be started for the .py examples.",
    detail,
    remedy:
      `They run on ${PYODIDE}, which is fetched on first use. Check that the npm registry can be reached and that the temporary folder has 50 MiB free.`,
  });
}
