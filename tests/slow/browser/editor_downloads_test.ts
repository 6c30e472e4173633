// Python and packages, which a site publishes and a page fetches only on demand.
// editor_book_test.ts runs each of the book's examples that needs them.

import assert from "node:assert/strict";
import { AGREEING } from "../../python/agreeing.ts";
import { assertAccessible } from "./axe.ts";
import { BOOK, DOWNLOADS_BOOK as book, Editor } from "./editor_support.ts";
import { BASES, browserTest } from "./support.ts";

const DOWNLOAD = /\/(python|packages)\//;

browserTest(
  "a book publishes no download that it has no use for",
  (session) => {
    const paths = [...session.site.files.keys()];
    assert(paths.includes("unwrapped/editor/index.json"));
    assert.deepEqual(paths.filter((path) => DOWNLOAD.test(path)), []);
    return Promise.resolve();
  },
  { book: BOOK },
);

browserTest("Python runs in the sandbox", async ({ open }, t) => {
  const page = await open("more/");
  const asked = [];
  page.context().on("request", (request) => asked.push(request.url()));
  const editor = await Editor.open(page, "more/greet.py");

  await t.step("it is downloaded on Run, with a progress bar", async () => {
    assert.deepEqual(asked.filter((url) => DOWNLOAD.test(url)), []);
    const release = Promise.withResolvers<void>();
    await page.route("**/*.wasm", async (route) => {
      await release.promise;
      await route.continue();
    });
    await editor.click("Run");
    await page.waitForFunction("document.querySelector('progress')?.value > 0");
    assert.equal(await editor.textOf(".uw-status"), "Loading Python…");
    await assertAccessible(page);
    release.resolve();
    assert.deepEqual(await editor.ended(), {
      status: "Finished.",
      output: "Hello, 5 €\n",
    });
    assert(!asked.some((url) => url.endsWith("typescript.js")));
  });

  await t.step("an error has its traceback and its line", async () => {
    const { status, output } = await editor.run(`import asyncio
import builtins; builtins.left_over = 1
print(asyncio.run(asyncio.sleep(0, "waited")))
1 / 0`);
    assert.equal(status, "Uncaught error on line 4.");
    assert.match(output, /^waited\n\[stderr\] Traceback[^]*ZeroDivisionError/);
    assert.equal(await editor.textOf(".uw-error-line"), "1 / 0");
  });

  await t.step("it prints what CPython does, or says why not", async () => {
    assert.equal((await editor.run(AGREEING.source)).output, AGREEING.output);
    const deep = await editor.run(`import functools
@functools.cache
def depth(n): return n and depth(n - 1) + 1
print(depth(990), depth.cache_info().misses)
depth(-1)`);
    assert.match(
      deep.output,
      /^990 991\n[^]*repeated 996 more times]\n.*RecursionError: maximum.*\n$/,
    );
    const refused = await editor.run(
      "import threading\nthreading.Thread().start()",
    );
    assert.equal(refused.status, "Stopped: Pyodide has no threads.");
    assert.equal(
      await editor.textOf(".uw-error-line"),
      "threading.Thread().start()",
    );
  });

  await t.step("each run is fresh, and has the usual limits", async () => {
    const missing = await editor.run(
      "try: print(left_over)\nexcept NameError: import numpy",
    );
    assert.match(missing.status, /only the standard library .* not numpy/);
    const flood = await editor.run('while True: print("a")');
    assert.match(flood.status, /printed too much/);
    assert.equal(flood.output, "a\n".repeat(2000));
    assert.deepEqual(
      await editor.run('print("in")\nwhile True: pass'),
      {
        status: "Stopped: still running after 10 seconds.",
        output: "in\n",
      },
    );
    assert.equal(asked.filter((url) => url.endsWith(".wasm")).length, 1);
  });
}, { book, base: BASES[1] });

browserTest("a package is loaded, with its types", async ({ site, open }) => {
  const page = await open("more/");
  assert.deepEqual(await page.locator("[data-no-edit]").allTextContents(), [
    "Not editable: needs rxjs",
  ]);
  const editor = await Editor.open(page, "more/store.ts");
  assert.equal((await editor.run()).output, "1\n2\n");
  assert.equal(await editor.textOf(".uw-mistakes"), "No type errors");
  await editor.click("Step");
  await editor.figure.locator(".uw-stepper").waitFor();

  // Any editor of the book can import the package, by its name alone.
  const asked = [];
  await page.goto(`${site.url}playground/`);
  page.context().on("request", (request) => asked.push(request.url()));
  const playground = new Editor(page, "playground.ts");
  await playground.run();
  assert.deepEqual(asked.filter((url) => DOWNLOAD.test(url)), []);
  const { output } = await playground.run(
    'import { autorun } from "mobx";\nautorun(1);',
  );
  assert.match(output, /Autorun expects a function/);
  await playground.mistakes(/TS2345: .*IReactionPublic/);

  const published = site.files.get("unwrapped/editor/packages/mobx@7.1.8.json");
  assert.doesNotMatch(new TextDecoder().decode(published), /\/7\.1\.8\//);
}, { book, base: BASES[1] });
