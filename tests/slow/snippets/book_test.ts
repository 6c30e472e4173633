// Every copy that the real book gives out, as a reader would use it: alone in an
// empty folder, under plain `deno check` and `deno run`.

import { deepEqual, doesNotMatch, equal, fail, ok } from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DEFAULT_LIMITS } from "../../../engine/base/limits.ts";
import { withFiles } from "../../../engine/files/scratch.ts";
import { denoRunner } from "../../../engine/run/deno.ts";
import { markedText } from "../../../engine/run/output.ts";
import { Runtimes } from "../../../engine/run/runtimes.ts";
import { snippetFiles } from "../../../engine/snippets/recipes.ts";
import { cachedStandalone } from "../../../engine/snippets/standalone.ts";
import { outcomeOf, startDeno } from "../../support/book.ts";
import { passesFilter } from "../../support/filter.ts";
import {
  isTestCode,
  PROJECT,
  recordOf,
  takeInventory,
} from "../../support/inventory.ts";
import { mismatch } from "../../support/records.ts";

const runtimes = new Runtimes({ hovers: false });
const { examples, run } = takeInventory(runtimes);
const recipes = snippetFiles(examples.context.root);
const nameOf = (path) => `the copy of ${path} works alone`;
const shown = examples.context.root.list("examples")
  .filter((path) => path.endsWith(".ts") && !isTestCode(path))
  .filter((path) => passesFilter(nameOf(path)))
  .map((path) => examples.load(path))
  .filter(({ path, files }) =>
    recipes.includes(path) || Object.keys(files).length > 1
  )
  .filter(({ npm, words }) => !(npm && words.includes("type-error")));

/** Declarations that one file of a program lends to all the others. */
const LENDS = /\bdeclare (?:global|module)\b[^]*?^\}|^\/\/\/ <reference.*/gm;

/** A stack frame or a compiler's message names a file and a line, which move. */
const withoutPlaces = (text) =>
  text.replace(/[\w./-]+\.ts:\d+:\d+/g, "<place>");

/** The codes of the type errors in each copy, from as few processes as is safe. */
async function checkAll() {
  const copies = await Promise.all(
    shown.map((e) => cachedStandalone(examples.context, e)),
  );
  const errors = new Map(shown.map(({ path }) => [path, []]));
  const batches = Map.groupBy(
    // These are checked as the build checks them, with their locked packages.
    shown.keys().filter((i) => !shown[i].npm),
    (i) =>
      JSON.stringify([
        shown[i].words.includes("legacy"),
        copies[i].match(LENDS),
      ]),
  );
  for (const batch of batches.values()) {
    const experimentalDecorators = shown[batch[0]].words.includes("legacy");
    const files = Object.fromEntries(
      batch.map((i) => [`copy${i}/copy.ts`, copies[i]]),
    );
    const config = JSON.stringify({
      compilerOptions: { experimentalDecorators },
    });
    const { code, stderr } = await withFiles(
      { ...files, "deno.json": config },
      (folder) =>
        outcomeOf(startDeno([
          "check",
          "--quiet",
          "--no-lock",
          `--config=${join(folder, "deno.json")}`,
          ...Object.keys(files).map((file) => join(folder, file)),
        ])),
    );
    const found = [
      ...stderr.matchAll(/^TS\d+ [^]*?^ {4}at .*copy(\d+)\/copy\.ts/gm),
    ];
    ok(code === 0 || found.length > 0, stderr);
    for (const [message, index] of found) {
      errors.get(shown[index].path).push(message);
    }
  }
  return errors;
}

async function runAlone(example) {
  const { path, words } = example;
  const alone = {
    ...example,
    files: { [path]: await cachedStandalone(examples.context, example) },
  };
  if (example.npm) return examples.run(alone);
  const when = words.includes("benchmark") ? "alone" : "onCore";
  return examples.context.schedule[when](() =>
    denoRunner.run(alone, DEFAULT_LIMITS)
  );
}

// All start with the first test, so that they share the cores and a type check.
let checked, runs;
function start() {
  checked ??= examples.context.schedule.track(checkAll());
  runs ??= new Map(
    shown.filter(({ words }) => !words.includes("type-error"))
      .map((example) => [example.path, runAlone(example)]),
  );
  // A failure waits for its own test, and must not end the others.
  Promise.allSettled([checked, ...runs.values()]);
}
Deno.test.afterAll(async () => {
  await Promise.allSettled([checked, ...runs?.values() ?? []]);
  runtimes[Symbol.dispose]();
});

for (const example of shown) {
  const { path, words } = example;
  Deno.test(nameOf(path), async () => {
    start();
    doesNotMatch(
      await cachedStandalone(examples.context, example),
      /from "\.|import "\.|#region|\/\/ example:/,
    );
    const errors = (await checked).get(path);
    if (words.includes("type-error")) {
      const codes = (text) => text.match(/\bTS\d+(?= \[ERROR)/g);
      return deepEqual(
        codes(errors.join("\n")),
        codes(examples.context.root.text(recordOf(path))),
      );
    }
    equal(errors.join("\n\n"), "");

    const { ending, output } = await runs.get(path);
    const printed = markedText(output);
    equal(ending, words.includes("throws") ? "uncaught" : "finished", printed);
    if (!run.includes(path)) return;
    const difference = await mismatch(examples, path, printed);
    if (difference && /\.ts:\d+/.test(printed)) {
      equal(
        withoutPlaces(printed),
        withoutPlaces(examples.context.root.text(recordOf(path))),
      );
    } else if (difference) fail(difference);
  });
}

Deno.test("the copy of each recipe exports what the recipe does", async () => {
  ok(recipes.length > 20);
  for (const path of recipes) {
    const copy = await cachedStandalone(examples.context, examples.load(path));
    deepEqual(
      Object.keys(
        await import(`data:application/typescript,${encodeURIComponent(copy)}`),
      ),
      Object.keys(await import(pathToFileURL(join(PROJECT, path)).href)),
      path,
    );
  }
});
