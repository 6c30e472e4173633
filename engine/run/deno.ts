import { denoPath } from "../base/deno_path.ts";
import type { Limits } from "../base/limits.ts";
import type { Example } from "../example/example.ts";
import { install } from "../example/install.ts";
import { meaningOf } from "../example/words.ts";
import { fileUrl } from "../files/root.ts";
import { withFiles } from "../files/scratch.ts";
import { readAudit } from "./access.ts";
import { describeRun, subcommand } from "./command.ts";
import { interleave, sizeWithoutMarks } from "./interleave.ts";
import { memoryLimit } from "./memory.ts";
import { type Chunk, tidyOutput } from "./output.ts";
import { type Exit, type ProcessOptions, runProcess } from "./process.ts";
import type { Run, Runner } from "./run.ts";
import { Sandbox } from "./sandbox.ts";
import { tidyReport } from "./test_report.ts";
import { secondsFor } from "./verdict.ts";

const PRELOAD = Deno.readTextFileSync(new URL("preload.ts", import.meta.url));

/**
 * The time limit of `deno check`. `--timeout` applies only to an example's own
 * code.
 */
const CHECK_SECONDS = 120;

/**
 * Runs each example in a process of its own, on a copy of its files. For a
 * `type-error` example it runs `deno check` instead.
 */
export const denoRunner: Runner = {
  run(example: Example, limits: Limits): Promise<Run> {
    return subcommand(example) === "check"
      ? denoCheck([example], limits)
      : withSandbox([example], (sandbox) => run(sandbox, example, limits));
  },
};

/** One `deno check` of examples that share a setting, named after the first. */
export function denoCheck(examples: Example[], limits: Limits): Promise<Run> {
  return withSandbox(examples, async (sandbox) => {
    const { exit, chunks } = await deno(
      sandbox,
      ["check", "--quiet"],
      examples,
      {
        seconds: CHECK_SECONDS,
        outputBytes: limits.outputBytes,
      },
    );
    return {
      ...describeRun(examples[0]),
      output: tidyOutput(chunks),
      ...endingOf(exit, chunks.at(-1)!.text),
    };
  });
}

async function run(
  sandbox: Sandbox,
  example: Example,
  limits: Limits,
): Promise<Run> {
  const { outputBytes, heapMiB } = limits;
  const isTest = subcommand(example) === "test";
  const audit = sandbox.write("audit.jsonl", "");
  const v8 = [`--max-old-space-size=${heapMiB}`];
  if (meaningOf(example.words).isMeasured) v8.push("--expose-gc");
  const args = [
    ...isTest ? ["test", "--no-check"] : ["run", "--quiet", "--no-code-cache"],
    "--no-prompt",
    "--permission-set=example",
    `--v8-flags=${v8}`,
    ...isTest
      ? []
      : [`--preload=${fileUrl(sandbox.write("preload.ts", PRELOAD))}`],
  ];
  const { exit, chunks } = await deno(sandbox, args, [example], {
    env: { DENO_AUDIT_PERMISSIONS: audit, DENO_EMIT_CACHE_MODE: "disable" },
    seconds: secondsFor(example, limits),
    outputBytes,
    memoryMiB: memoryLimit(heapMiB),
  });
  const log = Deno.readTextFileSync(audit);
  const { used, refused } = readAudit(log, sandbox.grants);
  return {
    ...describeRun(example, used),
    output: tidyOutput(isTest ? tidyReport(chunks) : chunks),
    ...endingOf(
      exit,
      chunks.at(-1)!.text,
      refused && sandbox.withoutPaths(refused),
    ),
  };
}

async function withSandbox(
  examples: Example[],
  use: (sandbox: Sandbox) => Promise<Run>,
): Promise<Run> {
  const installation = await install(examples[0]);
  return withFiles(
    {},
    (folder) => use(new Sandbox(folder, examples, installation)),
  );
}

async function deno(
  sandbox: Sandbox,
  args: string[],
  examples: Example[],
  options: ProcessOptions,
): Promise<{ exit: Exit; chunks: Chunk[] }> {
  const entries = examples.map(({ path }) => sandbox.urlOf(path));
  const exit = await runProcess(denoPath(), {
    ...options,
    args: [...args, ...sandbox.flags, ...entries],
    cwd: sandbox.work,
    clearEnv: true,
    env: { ...sandbox.env, ...options.env },
    measure: sizeWithoutMarks,
  });
  const chunks = interleave(exit.stdout, exit.stderr)
    .map((chunk) => ({ ...chunk, text: sandbox.withoutPaths(chunk.text) }));
  return { exit, chunks };
}

function endingOf(
  { stopped, status }: Exit,
  lastWords: string,
  refused?: string,
): Pick<Run, "ending" | "cause"> {
  if (stopped) return { ending: stopped };
  refused ??= /NotCapable: Requires (.*?), run again/.exec(lastWords)?.[1];
  if (refused) return { ending: "denied", cause: refused };
  if (status.success) return { ending: "finished" };
  if (/^# Fatal .*out of memory/m.test(lastWords)) return { ending: "heap" };
  if (/^error: (?:Uncaught|Test failed$)/m.test(lastWords)) {
    return { ending: "uncaught" };
  }
  return { ending: "exit", cause: status.signal ?? `code ${status.code}` };
}
