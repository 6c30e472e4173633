// Every editable example of the real book, and every answer to its exercises.
// Each sweep puts its figures on one page, where they share one compiler.

import assert from "node:assert/strict";
import { DEFAULT_LIMITS } from "../../../engine/base/limits.ts";
import { exampleName, varies } from "../../../engine/example/example.ts";
import { obstacle } from "../../../engine/figure/obstacle.ts";
import { compileExample } from "../../../engine/portability/compile.ts";
import { compiler } from "../../../engine/portability/compilers/tsc.ts";
import { denoRunner } from "../../../engine/run/deno.ts";
import { markedText, maskNumbers } from "../../../engine/run/output.ts";
import { Runtimes } from "../../../engine/run/runtimes.ts";
import { firstFailure, readAnswers } from "../../exercises/answers.ts";
import { recordOf, takeInventory } from "../../support/inventory.ts";
import { BOOK as book, Editor } from "./editor_support.ts";
import { BASES, browserTest } from "./support.ts";

const { examples, run } = takeInventory(new Runtimes());
const { root } = examples.context;
const editable = run.map((path) => examples.load(path))
  .filter((example) => !obstacle(example));
const exerciseOf = ({ path }) =>
  /^examples\/exercises\/(.*)\/checks\.ts$/.exec(path)?.[1];

browserTest("the book's examples print in the editor", async (session, t) => {
  const listed = editable.filter((example) => !exerciseOf(example));
  const page = await pageOf(session, listed.map((shown) => ({ shown })));
  for (const example of listed) {
    await t.step(example.path, async () => {
      const editor = await Editor.open(page, exampleName(example.path));
      if (example.words.includes("type-error")) await refuses(editor, example);
      else await prints(editor, example);
      await editor.figure.evaluate((figure) => figure.remove());
    });
  }
}, { book, base: BASES[1] });

browserTest("the browser judges answers as the terminal does", async (s, t) => {
  const exercises = editable.filter(exerciseOf).map((checks) => ({
    checks,
    shown: examples.load(checks.path.replace(/checks\.ts$/, "starter.ts")),
  }));
  const page = await pageOf(s, exercises);
  for (const { checks, shown } of exercises) {
    const name = exerciseOf(checks);
    await t.step(name, async () => {
      const editor = await Editor.open(page, exampleName(shown.path));
      assert.match((await editor.run()).status, /^Not yet/);
      const solution = root.text(`examples/exercises/${name}/solution.ts`);
      assert.deepEqual(await editor.run(solution), {
        status: "Solved: every check passes.",
        output: root.text(recordOf(checks.path)),
      });
      // tests/slow/exercises holds the terminal to the same verdicts.
      for (const { title, source, caughtBy } of readAnswers(name)) {
        const { status, output } = await editor.run(source);
        const found = /type error/.test(status)
          ? codesIn(await editor.textOf(".uw-mistakes"))[0]
          : firstFailure(output)?.check;
        assert.equal(found, caughtBy, `${title}\n${status}\n${output}`);
        assert.equal(status.startsWith("Solved"), !caughtBy, title);
      }
      await editor.figure.evaluate((figure) => figure.remove());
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

/** Opens a page of bare figures, which have only what the editor reads. */
function pageOf({ site, open }, figures) {
  assert(figures.length > 0);
  const publish = (example) => {
    const json = new TextEncoder().encode(JSON.stringify(example));
    site.files.set(`${example.path}.json`, json);
    return `${example.path}.json`;
  };
  const html = figures.map(({ shown, checks }) =>
    `<figure class="unwrapped uw-figure"><div class="uw-source"><p class="uw-bar">
      <span></span>
      <button data-edit="${exampleName(shown.path)}" data-file="${
      publish(shown)
    }"
      ${
      checks
        ? `data-checks="${publish(checks)}" data-exercise-name="${
          exerciseOf(checks)
        }"`
        : ""
    }>Edit</button>
    </p></div></figure>`
  );
  site.files.set(
    "all.html",
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
    <link rel="stylesheet" href="unwrapped/figures.css">
    <script type="module" src="unwrapped/figures.js"></script>${html.join("")}`,
  );
  return open("all.html");
}

async function prints(editor, example) {
  const expected = example.words.includes("differs")
    ? await printedByTsc(example)
    : root.text(recordOf(example.path));
  const { status, output } = await editor.run();
  const mask = varies(example) ? maskNumbers : String;
  assert.equal(mask(comparable(output)), mask(comparable(expected)));
  assert.match(status, UNCAUGHT.test(expected) ? /^Uncaught/ : /^Finished/);
  assert.equal(await editor.textOf(".uw-mistakes"), "No type errors");
}

async function refuses(editor, { path }) {
  assert.match((await editor.run()).status, /^Not run|^Does not compile/);
  const recorded = root.text(recordOf(path)).match(/TS\d+(?= \[ERROR)/g);
  const found = codesIn(await editor.textOf(".uw-mistakes"));
  // Deno's own parser words a syntax error, with no code.
  if (recorded) assert.deepEqual(found.sort(), recorded.sort());
  else assert.notEqual(found.length, 0);
}

const codesIn = (text) => text.match(/TS\d+(?=:)/g) ?? [];

const UNCAUGHT = /^(\[stderr\] error: Uncaught .*)[^]*/m;

/** Line numbers differ where the editor hides a line, so traces are left out. */
function comparable(output) {
  return output.replace(UNCAUGHT, "$1").replace(/ +$/gm, "").trimEnd();
}

async function printedByTsc(example) {
  const compiled = await compileExample(compiler, example);
  const limits = { ...DEFAULT_LIMITS, seconds: 60 };
  return markedText((await denoRunner.run(compiled, limits)).output);
}
