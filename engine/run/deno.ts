import type { Limits } from "../base/limits.ts";
import type { Example } from "../example/example.ts";
import { install, type Installation } from "../example/install.ts";
import { packagesOf } from "../example/packages.ts";
import { withFiles } from "../files/scratch.ts";
import { readAudit } from "./access.ts";
import { readerCommand, subcommand } from "./command.ts";
import { interleave, needsMarks, sizeWithoutMarks } from "./interleave.ts";
import { tidyOutput } from "./output.ts";
import { type Exit, runProcess } from "./process.ts";
import type { Run, Runner } from "./run.ts";
import { Sandbox } from "./sandbox.ts";
import { tidyReport } from "./test_report.ts";

export { shellWord } from "./command.ts";

const PRELOAD = Deno.readTextFileSync(new URL("preload.ts", import.meta.url));

/** The author's limit is for their code, not for the compiler. */
const CHECK_SECONDS = 120;

export const DENO_RUNTIME = `Deno ${Deno.version.deno}`;

/**
 * Runs each example in a process of its own, on a copy of its files. For a
 * `type-error` example it runs `deno check` instead.
 */
export const denoRunner: Runner = {
  async run(example: Example, limits: Limits): Promise<Run> {
    const installation = await install(example);
    return withFiles(
      {},
      (folder) => runIn(folder, example, limits, installation),
    );
  },
};

async function runIn(
  folder: string,
  example: Example,
  limits: Limits,
  installation?: Installation,
): Promise<Run> {
  const sandbox = new Sandbox(folder, [example], installation);
  const audit = sandbox.write("audit.jsonl", "");
  const verb = subcommand(example);
  const v8 = [`--max-old-space-size=${limits.heapMiB}`];
  if (example.words.includes("benchmark")) v8.push("--expose-gc");
  const limited = [
    "--no-prompt",
    `--v8-flags=${v8}`,
    "--permission-set=example",
  ];
  const marked = verb === "run" && needsMarks(example);

  const exit = await runProcess(Deno.execPath(), {
    args: [
      verb,
      ...{
        check: ["--quiet"],
        run: ["--quiet", "--no-code-cache", ...limited],
        test: ["--no-check", ...limited],
      }[verb],
      ...marked ? [`--preload=${sandbox.write("preload.ts", PRELOAD)}`] : [],
      ...sandbox.flags,
      sandbox.urlOf(example.path),
    ],
    cwd: sandbox.work,
    clearEnv: true,
    env: {
      ...sandbox.env,
      DENO_AUDIT_PERMISSIONS: audit,
      DENO_EMIT_CACHE_MODE: "disable",
    },
    seconds: verb === "check" ? CHECK_SECONDS : limits.seconds,
    outputBytes: limits.outputBytes,
    measure: sizeWithoutMarks,
  });

  const chunks = interleave(exit.stdout, exit.stderr)
    .map((chunk) => ({ ...chunk, text: sandbox.withoutPaths(chunk.text) }));
  const { used, refused } = readAudit(
    Deno.readTextFileSync(audit),
    sandbox.grants,
  );
  return {
    command: readerCommand(example, used),
    runtime: runtimeOf(example),
    output: tidyOutput(verb === "test" ? tidyReport(chunks) : chunks),
    ...endingOf(
      exit,
      chunks.at(-1)!.text,
      refused && sandbox.withoutPaths(refused),
    ),
  };
}

/** `Deno 2.9.6 with lit 3.3.3, mobx 7.1.8` */
function runtimeOf(example: Example): string {
  const packages = packagesOf(example).map((p) => `${p.name} ${p.version}`);
  return [DENO_RUNTIME, packages.join(", ")].filter(Boolean).join(" with ");
}

function endingOf(
  { stopped, status }: Exit,
  lastWords: string,
  refused: string | undefined,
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
