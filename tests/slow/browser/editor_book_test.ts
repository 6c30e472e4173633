// Every editable figure of the real book, run unedited.

import assert from "node:assert/strict";
import { load } from "cheerio";
import { DEFAULT_LIMITS } from "../../../engine/base/limits.ts";
import { type Example, varies } from "../../../engine/example/example.ts";
import { Root } from "../../../engine/files/root.ts";
import { compileExample } from "../../../engine/portability/compile.ts";
import { compiler } from "../../../engine/portability/compilers/esbuild.ts";
import { denoRunner } from "../../../engine/run/deno.ts";
import { markedText, maskNumbers } from "../../../engine/run/output.ts";
import { PROJECT, recordOf } from "../../support/inventory.ts";
import { Editor } from "./editor_support.ts";
import {
  BASES,
  browserTest,
  browserTests,
  type HostedSite,
} from "./support.ts";

const root = new Root(PROJECT);

// It takes minutes, so it runs once, under the harder of the two bases.
browserTest("the book's examples print in the editor", async (session, t) => {
  const { site, open } = session;
  const page = await open("");
  const seen = new Set<string>();
  for (const url of site.pages) {
    const names = parsed(site, url)("[data-edit]").toArray()
      .map(({ attribs }) => attribs["data-edit"]);
    if (names.length > 0) await page.goto(site.url + url);
    for (const name of names) {
      if (seen.has(name)) continue;
      seen.add(name);
      await t.step(name, async () => {
        const editor = await Editor.open(page, name);
        const path = `examples/${name}`;
        if (name.startsWith("exercises/")) await checkExercise(editor, path);
        else {
          const data = published(site, `unwrapped/data/${path}.json`);
          await checkExample(editor, JSON.parse(data));
        }
      });
    }
  }
  assert(seen.size > 0);
}, { base: BASES[1] });

browserTest("every example is editable or says why not", ({ site }) => {
  const figures = site.pages.flatMap((url) => {
    const $ = parsed(site, url);
    return $("figure[data-example]:has(.uw-result)").toArray().map((f) => $(f));
  });
  const silent = figures.filter((figure) =>
    figure.find("[data-edit]").length === 0 &&
    !/needs \S/.test(figure.find("[data-no-edit]").text())
  );
  assert(figures.length > 0);
  assert.deepEqual(silent.map((figure) => figure.attr("data-example")), []);
  return Promise.resolve();
});

browserTests("any example can import every recipe", async ({ site, open }) => {
  const recipes = [...site.files.keys()]
    .flatMap((path) => /^snippets\/(.+\.ts)$/.exec(path)?.[1] ?? []);
  const editor = await Editor.open(await open(""), "home/logged.ts");
  const imports = recipes.map((file) => `import "../recipes/${file}";`);
  assert.deepEqual(
    await editor.run(`${imports.join("\n")}
      import { cache } from "../recipes/cache.ts";
      class Shop { @cache price(item: string) { console.log(item); } }
      const shop = new Shop();
      for (const item of ["tea", "tea", "jam"]) shop.price(item);`),
    { status: "Finished.", output: "tea\njam\n" },
  );
});

async function checkExample(editor: Editor, example: Example) {
  const { words, path } = example;
  const expected = words.includes("differs")
    ? await printedByEsbuild(example)
    : root.text(recordOf(path));
  const { status, output } = await editor.run();
  const mask = varies(example) ? maskNumbers : String;
  assert.equal(mask(comparable(output)), mask(comparable(expected)));
  assert.match(status, UNCAUGHT.test(expected) ? /^Uncaught/ : /^Finished/);
}

async function checkExercise(editor: Editor, starter: string) {
  assert.match((await editor.run()).status, /^Not yet/);
  const beside = (name: string) => starter.replace("starter.ts", name);
  const { status, output } = await editor.run(root.text(beside("solution.ts")));
  assert.equal(output, root.text(beside("checks.out")));
  assert.match(status, /^Solved/);
}

const UNCAUGHT = /^(\[stderr\] error: Uncaught .*)[^]*/m;

/** Line numbers differ where the editor hides a line, so traces are left out. */
function comparable(output: string) {
  return output.replace(UNCAUGHT, "$1").replace(/ +$/gm, "").trimEnd();
}

async function printedByEsbuild(example: Example) {
  const compiled = await compileExample(compiler, example);
  const limits = { ...DEFAULT_LIMITS, seconds: 60 };
  return markedText((await denoRunner.run(compiled, limits)).output);
}

function parsed(site: HostedSite, url: string) {
  return load(published(site, `${decodeURI(url)}index.html`));
}

function published(site: HostedSite, path: string) {
  return new TextDecoder().decode(site.files.get(path));
}
