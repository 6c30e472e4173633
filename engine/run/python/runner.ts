import type { Limits } from "../../base/limits.ts";
import { type Problem, ProblemError } from "../../base/problem.ts";
import type { Example } from "../../example/example.ts";
import { headerIndex } from "../../example/header.ts";
import { meaningOf, MEANINGS, WORDS } from "../../example/words.ts";
import { readerCommand } from "../command.ts";
import { interleave } from "../interleave.ts";
import { type Chunk, tidyOutput } from "../output.ts";
import type { Exit } from "../process.ts";
import type { Run, Runner } from "../run.ts";
import { type Interpreter, runJob, startInterpreter } from "./interpreter.ts";
import type { Report } from "./protocol.ts";

const REFUSALS = {
  import: (name: string): Problem => ({
    message: `Cannot import "${name}".`,
    remedy:
      "A Python example is one file that imports only the standard library, less the modules that need an operating system. Move your own code into the file, and hide that part with a #region.",
  }),
  unsupported: (reason: string): Problem => ({
    message:
      `The build runs Python on Pyodide, which would not print what \`python\` does: ${reason}.`,
    remedy:
      "Do without it, or show the file with !source, which does not run it.",
  }),
};

/**
 * Runs Python on Pyodide. The first run starts an interpreter and saves its
 * memory. Each example then gets a new process with a copy of that memory, so
 * it neither waits for a full start nor sees what another example did.
 */
export function pythonRunner(): Runner {
  let open = new AbortController();
  let started: Promise<Interpreter> | undefined;

  function start(): Promise<Interpreter> {
    const attempt = startInterpreter(open.signal);
    // A failure is not kept, so that a server can try again.
    attempt.catch(() => {
      if (started === attempt) started = undefined;
    });
    return attempt;
  }

  return {
    async run(example: Example, limits: Limits): Promise<Run> {
      refuseWords(example);
      const { path, files, words } = example;
      const interpreter = await (started ??= start());
      const exit = await runJob(
        interpreter,
        {
          path,
          source: files[path],
          mayWrite: meaningOf(words).usesFiles ?? false,
          isBenchmark: meaningOf(words).isMeasured ?? false,
        },
        limits,
      );
      const chunks = interleave(exit.stdout, exit.stderr);
      const { ending, cause, line } = takeReport(exit, chunks);
      if (ending === "import" || ending === "unsupported") {
        throw new ProblemError({
          file: path,
          line,
          ...REFUSALS[ending](cause!),
        });
      }
      return {
        command: readerCommand(example),
        runtime: interpreter.runtime,
        output: tidyOutput(chunks),
        ending,
        ...cause && { cause },
      };
    },

    close(): void {
      open.abort();
      open = new AbortController();
      started = undefined;
    },
  };
}

function refuseWords({ path, words, files }: Example): void {
  const allowed = WORDS.filter((word) => !MEANINGS[word].notInPython);
  const problems = words.filter((word) => MEANINGS[word].notInPython)
    .map((word) => ({
      file: path,
      line: headerIndex(files[path]) + 1,
      message: `"${word}" does not apply to Python: ${
        MEANINGS[word].notInPython
      }.`,
      remedy: `Remove it. A Python example may declare: ${allowed.join(", ")}.`,
    }));
  if (problems.length > 0) throw new ProblemError(...problems);
}

/** How the example ended. The child's report is taken out of `chunks`. */
function takeReport({ stopped, status }: Exit, chunks: Chunk[]): Report {
  const reported = chunks.at(-1)!.text.startsWith('{"ending":');
  const report = reported && chunks.pop()!.text;
  if (stopped) return { ending: stopped };
  if (report) return JSON.parse(report);
  return { ending: "exit", cause: status.signal ?? `code ${status.code}` };
}
