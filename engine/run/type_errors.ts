// `deno check` takes over a second to start, and a few milliseconds for each
// example. So `type-error` examples are checked together, and each gets its part
// of the report. A report that cannot be divided with certainty is not used.

import type { Limits } from "../base/limits.ts";
import { settingOf } from "../check/setting.ts";
import type { Example } from "../example/example.ts";
import type { Schedule } from "../work/schedule.ts";
import { denoCheck } from "./deno.ts";
import { outputText } from "./output.ts";
import type { Run } from "./run.ts";
import { describeRun } from "./command.ts";

const FAILED = "error: Type checking failed.\n";
const COUNT = /^Found \d+ errors\.\n\n$/m;

interface Batch {
  examples: Example[];
  runs: PromiseWithResolvers<Run[]>;
}

/** Gathers the examples of one build that wait for `deno check` at one time. */
export class TypeErrorRunner {
  readonly #schedule: Schedule;
  readonly #limits: Limits;
  readonly #waiting = new Map<string, Batch>();

  constructor(schedule: Schedule, limits: Limits) {
    this.#schedule = schedule;
    this.#limits = limits;
  }

  async run(example: Example): Promise<Run> {
    const setting = settingOf(example);
    const batch = this.#waiting.getOrInsertComputed(setting, () => ({
      examples: [],
      runs: Promise.withResolvers(),
    }));
    const index = batch.examples.push(example) - 1;
    // Each asks for a core, as one may be more urgent. The first to get one does all.
    this.#schedule.onCore(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      if (this.#waiting.get(setting) !== batch) return;
      this.#waiting.delete(setting);
      await checkEach(batch.examples, this.#limits)
        .then(batch.runs.resolve, batch.runs.reject);
    });
    return (await batch.runs.promise)[index];
  }
}

/** What `deno check` prints for each of the examples, which share a setting. */
export async function checkEach(
  examples: Example[],
  limits: Limits,
): Promise<Run[]> {
  const whole = await denoCheck(examples, limits);
  if (examples.length === 1) return [whole];
  const report = outputText(whole.output);
  const errors = errorsIn(report);
  const runs = new Map<Example, Run>();

  if (errors) {
    for (const example of examples) {
      const own = errors.filter((error) => isIn(example, error));
      // The order of files depends on what else is checked.
      if (new Set(own.map(fileOf)).size === 1) {
        runs.set(example, failure(example, own));
      }
    }
  } else {
    // A syntax error ends the check before it begins, and names its file.
    const others = examples.filter((example) => !isIn(example, report));
    if (others.length > 0 && others.length < examples.length) {
      const results = await checkEach(others, limits);
      others.forEach((example, index) => runs.set(example, results[index]));
    }
  }
  for (const example of examples.filter((example) => !runs.has(example))) {
    runs.set(example, await denoCheck([example], limits));
  }
  return examples.map((example) => runs.get(example)!);
}

/** Each error with its notes and the blank line after it, if all have a place. */
export function errorsIn(report: string): string[] | undefined {
  if (!report.endsWith(FAILED)) return undefined;
  const errors = report.slice(0, -FAILED.length).replace(COUNT, "")
    // A note may be labelled as an error, but its text is indented.
    .split(/(?<=\n\n)(?=TS\d+ \[ERROR\]: \S)/);
  return errors.every(fileOf) ? errors : undefined;
}

function fileOf(error: string): string | undefined {
  return /^ {4}at (.+):\d+:\d+$/m.exec(error)?.[1];
}

function isIn({ files }: Example, error: string): boolean {
  return Object.hasOwn(files, fileOf(error) ?? "");
}

function failure(example: Example, errors: string[]): Run {
  const count = errors.length > 1 ? `Found ${errors.length} errors.\n\n` : "";
  return {
    ...describeRun(example),
    output: [{ stream: "stderr", text: errors.join("") + count + FAILED }],
    ending: "exit",
    cause: "code 1",
  };
}
