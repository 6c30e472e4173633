// The command above each output, typed into a shell in a copy of the project, must
// print that output. The records stand for the pages: the quick tests hold the
// two together.

import { equal } from "node:assert/strict";
import { delimiter, dirname } from "node:path";
import { PYODIDE } from "../../../engine/deps/pyodide.ts";
import { varies } from "../../../engine/example/example.ts";
import { readerCommand } from "../../../engine/run/command.ts";
import { ExampleRunner } from "../../../engine/run/example_runner.ts";
import { markedText, tidyOutput } from "../../../engine/run/output.ts";
import { maskVarying } from "../../../engine/run/varies.ts";
import { Runtimes } from "../../../engine/run/runtimes.ts";
import { fileUrl } from "../../../engine/files/root.ts";
import { tidyReport } from "../../../engine/run/test_report.ts";
import { BuildContext } from "../../../engine/work/context.ts";
import { passesFilter } from "../../support/filter.ts";
import {
  PATIENT_SECONDS,
  PROJECT,
  recordOf,
  takeInventory,
} from "../../support/inventory.ts";
import { cloneExamples } from "./clone.ts";

const runtimes = new Runtimes();
const { examples, run } = takeInventory(runtimes);
const { root, schedule } = examples.context;
const nameOf = (path) => `the command of ${path} prints its output`;
const selected = run.filter((path) => passesFilter(nameOf(path)))
  .map((path) => examples.load(path));

const clone = cloneExamples();

/** It finds the runs that the browser tests' build of the book left in the cache. */
const built = new ExampleRunner(
  runtimes,
  new BuildContext({ root: PROJECT, cache: true, timeout: PATIENT_SECONDS }),
);

/** Only a run tells which flags an example's packages need. */
async function commandOf(example) {
  if (!example.npm || example.words.includes("type-error")) {
    return readerCommand(example);
  }
  return (await built.run(example)).command;
}

/** What a terminal shows, less what depends on the machine or the moment. */
async function typed(command) {
  const { stdout } = await new Deno.Command("sh", {
    args: ["-c", `exec 2>&1; ${command}`],
    cwd: clone.root,
    env: {
      PATH: dirname(Deno.execPath()) + delimiter + Deno.env.get("PATH"),
      NO_COLOR: "1",
      PYTHONHASHSEED: "0",
      PYTHONUNBUFFERED: "1",
      RUST_BACKTRACE: "0",
      TZ: "UTC",
    },
  }).output();
  const text = new TextDecoder().decode(stdout)
    .replace(/^(?:Check examples\/|Download http).*\n/gm, "")
    // Deno says this on the first use of a package that has an install script.
    .replace(/^╭ Warning\n│\n│ +Ignored build scripts[^]*?^╰─\n/m, "")
    .replaceAll(`${fileUrl(clone.root)}/`, "").replaceAll(`${clone.root}/`, "")
    .replace(IN_NPM_CACHE, "npm:$1@$2/");
  const chunks = [{ stream: "stdout", text }];
  return markedText(
    tidyOutput(command.startsWith("deno test") ? tidyReport(chunks) : chunks),
  );
}

const IN_NPM_CACHE =
  /(?:file:\/\/)?\/[^\s("']*\/npm\/[^/]+\/((?:@[^/]+\/)?[^/]+)\/(\d[^/_]*)(?:_\d+)?\//g;

/** Python's messages change with its version, and the pages name theirs. */
const PYTHON = `Python ${PYODIDE.match(/@(\d)(\d+)/).slice(1).join(".")}`;
const hasPython = selected.some(({ language }) => language === "py") &&
  (await typed("python --version")).startsWith(`${PYTHON}.`);
const skips = ({ language }) => language === "py" && !hasPython;

// All start with the first test, so that they share the cores.
let outcomes;
Deno.test.afterAll(async () => {
  await Promise.allSettled(outcomes?.values() ?? []);
  runtimes[Symbol.dispose]();
  clone[Symbol.dispose]();
});

function start(example) {
  return schedule.onCore(async () => {
    const command = await commandOf(example);
    return { command, printed: await typed(command) };
  });
}

for (const example of selected) {
  const reason = skips(example)
    ? ` (skipped: \`python\` is not ${PYTHON})`
    : "";
  Deno.test({
    name: nameOf(example.path) + reason,
    ignore: skips(example),
    async fn() {
      outcomes ??= new Map(
        selected.filter((e) => !skips(e)).map((e) => [e, start(e)]),
      );
      const { command, printed } = await outcomes.get(example);
      const recorded = root.text(recordOf(example.path), Infinity)
        .replace(/^\[stderr\] ?/gm, "");
      const [actual, expected] = [printed, recorded].map((text) =>
        (varies(example) ? maskVarying(text) : text).replace(/[ \t]+$/gm, "")
          .trimEnd()
      );
      equal(actual, expected, `\`${command}\` prints something else.`);
    },
  });
}
