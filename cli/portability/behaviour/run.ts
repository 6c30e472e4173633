import { ProblemError } from "../../../engine/base/problem.ts";
import type { Example } from "../../../engine/example/example.ts";
import { withFiles } from "../../../engine/files/scratch.ts";
import {
  CompileError,
  compileExample,
} from "../../../engine/portability/compile.ts";
import {
  type Compiler,
  compilerLabel,
  loadCompilers,
} from "../../../engine/portability/compilers.ts";
import { runProcess } from "../../../engine/run/process.ts";
import { RECIPES_FOLDER } from "../../../engine/snippets/recipes.ts";
import type { Suite } from "./suite.ts";
import { readTap } from "./tap.ts";
import type { Host } from "./targets.ts";

const LIMITS = { seconds: 600, outputBytes: 32 * 1024 * 1024 };
const QUOTED_FAILURES = 5;
const QUOTED_CHARACTERS = 2000;

/** A run of the behaviour tests in which none failed. */
export interface SuiteResult {
  /** `tsc 6.0.3 on Node 20.20.2` */
  label: string;
  passed: number;
  skipped: number;
}

/** Compiles the tests into a project of their own, and runs them there. */
export async function runSuite(
  suite: Suite,
  host: Host,
  compilerName?: string,
): Promise<SuiteResult> {
  const compiler = compilerName === undefined
    ? undefined
    : (await loadCompilers()).find(({ name }) => name === compilerName);
  const label = compiler
    ? `${compilerLabel(compiler)} on ${host.label}`
    : host.label;
  const tests = compiler ? await compileAll(compiler, suite) : suite.tests;
  const { dependencies } = suite;
  const files = Object.assign(
    { "package.json": JSON.stringify({ type: "module", dependencies }) },
    ...tests.map((test) => test.files),
  );

  return withFiles(files, async (cwd) => {
    if (Object.keys(dependencies).length > 0) await install(cwd);
    const args = [...host.args, ...tests.map(({ path }) => path)];
    const { success, text } = await execute(host.command, args, cwd);
    const { passed, skipped, failures } = readTap(text);
    if (success && failures.length === 0 && passed > 0) {
      return { label, passed, skipped };
    }
    throw new ProblemError({
      file: RECIPES_FOLDER,
      message: failures.length > 0
        ? `Under ${label}, ${failures.length} of ${
          failures.length + passed
        } behaviour tests failed.`
        : `Under ${label}, the behaviour tests did not run to a pass.`,
      detail: failures.slice(0, QUOTED_FAILURES).join("\n") ||
        text.slice(-QUOTED_CHARACTERS),
      remedy:
        "Make the recipe behave the same there. A test that needs Deno belongs in a file named *_deno_test.ts.",
    });
  });
}

async function compileAll(
  compiler: Compiler,
  { tests }: Suite,
): Promise<Example[]> {
  return await Promise.all(
    tests.map((test) =>
      compileExample(compiler, test).catch((error) => {
        if (!(error instanceof CompileError)) throw error;
        throw new ProblemError({
          file: test.path,
          message: `${compilerLabel(compiler)} cannot compile this test.`,
          detail: error.message,
          remedy: "Write it in a form that every compiler accepts.",
        });
      })
    ),
  );
}

/** Fills node_modules from Deno's cache, so that both runtimes can read it. */
async function install(cwd: string): Promise<void> {
  const args = ["install", "--quiet", "--no-lock"];
  const { success, text } = await execute(Deno.execPath(), args, cwd);
  if (success) return;
  throw new ProblemError({
    file: "deno.json",
    message: "The packages that the behaviour tests import did not install.",
    detail: text,
    remedy: "Check their versions, and that the npm registry is in reach.",
  });
}

async function execute(
  command: string,
  args: string[],
  cwd: string,
): Promise<{ success: boolean; text: string }> {
  const { status, stopped, stdout, stderr } = await runProcess(command, {
    ...LIMITS,
    args,
    cwd,
    env: { NO_COLOR: "1" },
  });
  const decoder = new TextDecoder();
  const text = decoder.decode(stdout) + decoder.decode(stderr);
  return {
    success: status.success,
    text: stopped ? `${text}\n[stopped: ${stopped}]` : text,
  };
}
