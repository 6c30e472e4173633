// Every editable example of the real book, and every answer to its exercises.

import assert from "node:assert/strict";
import { DEFAULT_LIMITS } from "../../../engine/base/limits.ts";
import { exampleName, varies } from "../../../engine/example/example.ts";
import { compileExample } from "../../../engine/portability/compile.ts";
import { compiler } from "../../../engine/portability/compilers/tsc.ts";
import { denoRunner } from "../../../engine/run/deno.ts";
import { markedText } from "../../../engine/run/output.ts";
import { maskVarying } from "../../../engine/run/varies.ts";
import { firstFailure, readAnswers } from "../../exercises/answers.ts";
import { recordOf } from "../../support/inventory.ts";
import { BOOK as book, Editor } from "./editor_support.ts";
import {
  editable,
  examples,
  exerciseOf,
  needingDownloads,
  pageOf,
  runOn,
} from "./editor_sweep.ts";
import { BASES, browserTest } from "./support.ts";

const { root } = examples.context;

async function sweep(session, t, listed) {
  const page = await pageOf(session, listed.map((shown) => ({ shown })));
  for (const example of listed) {
    await t.step(example.path, async () => {
      const result = await runOn(page, exampleName(example.path));
      if (example.words.includes("type-error")) assertRefused(result, example);
      else await assertPrinted(result, example);
    });
  }
}

browserTest(
  "the book's examples print in the editor",
  (session, t) => sweep(session, t, editable.filter((e) => !exerciseOf(e))),
  { book, base: BASES[1] },
);

browserTest(
  "the book's examples with Python or packages print in the editor",
  (session, t) => sweep(session, t, needingDownloads),
);

browserTest("the browser judges answers as the terminal does", async (s, t) => {
  const exercises = editable.filter(exerciseOf).map((checks) => ({
    checks,
    shown: examples.load(checks.path.replace(/checks\.ts$/, "starter.ts")),
  }));
  const page = await pageOf(s, exercises);
  for (const { checks, shown } of exercises) {
    const name = exerciseOf(checks);
    await t.step(name, async () => {
      const run = (source?) => runOn(page, exampleName(shown.path), source);
      assert.match((await run()).status, /^Not yet/);
      const solution = root.text(`examples/exercises/${name}/solution.ts`);
      assert.deepEqual(await run(solution), {
        status: "Solved: every check passes.",
        mistakes: "No type errors",
        output: root.text(recordOf(checks.path)),
      });
      // tests/slow/exercises holds the terminal to the same verdicts.
      for (const { title, source, caughtBy } of readAnswers(name)) {
        const { status, mistakes, output } = await run(source);
        const found = codesIn(mistakes)[0] ?? firstFailure(output)?.check;
        assert.equal(found, caughtBy, `${title}\n${status}\n${output}`);
        assert.equal(status.startsWith("Solved"), !caughtBy, title);
      }
    });
  }
}, { book });

browserTest("any example can import every recipe", async ({ site, open }) => {
  const recipes = [...site.files.keys()]
    .flatMap((path) => /^snippets\/(.+\.ts)$/.exec(path)?.[1] ?? []);
  const editor = new Editor(await open("playground/"), "playground.ts");
  const imports = recipes.map((file) => `import "../recipes/${file}";`);
  assert.deepEqual(
    await editor.run(`${imports.join("\n")}
      import { cache } from "../recipes/cache.ts";
      class Shop { @cache price(item: string) { console.log(item); } }
      const shop = new Shop();
      for (const item of ["tea", "tea", "jam"]) shop.price(item);`),
    { status: "Finished.", output: "tea\njam\n" },
  );
  assert.equal(await editor.textOf(".uw-mistakes"), "No type errors");
});

async function assertPrinted({ status, mistakes, output }, example) {
  const expected = example.words.includes("differs")
    ? await printedByTsc(example)
    : root.text(recordOf(example.path));
  const mask = varies(example) ? maskVarying : String;
  assert.equal(mask(comparable(output)), mask(comparable(expected)));
  const isPython = example.language === "py";
  const throws = isPython
    ? example.words.includes("throws")
    : UNCAUGHT.test(expected);
  assert.match(status, throws ? /^Uncaught/ : /^Finished/);
  assert.equal(mistakes, isPython ? "" : "No type errors");
}

function assertRefused({ status, mistakes }, { path }) {
  assert.match(status, /^Not run|^Does not compile/);
  // What is indented only adds to the error above it.
  const recorded = root.text(recordOf(path)).match(/TS\d+(?= \[ERROR\]: \S)/g);
  const found = codesIn(mistakes);
  // Deno's own parser words a syntax error, with no code.
  if (recorded) assert.deepEqual(found.sort(), recorded.sort());
  else assert.notEqual(found.length, 0);
}

const codesIn = (text) => text.match(/TS\d+(?=:)/g) ?? [];

const UNCAUGHT = /^(\[stderr\] error: Uncaught .*)[^]*/m;

/** Line numbers differ where the editor hides a line, so traces are left out. */
function comparable(output) {
  return output.replace(UNCAUGHT, "$1").replace(/(?<=\.py", line )\d+/g, "N")
    .replace(/ +$/gm, "").trimEnd();
}

async function printedByTsc(example) {
  const compiled = await compileExample(compiler, example);
  const limits = { ...DEFAULT_LIMITS, seconds: 60 };
  return markedText((await denoRunner.run(compiled, limits)).output);
}
