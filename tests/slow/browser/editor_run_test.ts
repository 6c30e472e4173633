import assert from "node:assert/strict";
import { BOOK as book, Editor, TOTAL } from "./editor_support.ts";
import { BASES, browserTest, failOnce } from "./support.ts";

const ORIGINAL = `import { withTax } from "./tax.ts";

console.log("total:", withTax(100));`;

for (const base of BASES) {
  browserTest("an example is edited, run and reset", async ({ open }) => {
    const page = await open("shop/");
    const loaded = () =>
      page.evaluate(() =>
        performance.getEntriesByType("resource").map(({ name }) => name)
          .filter((name) => name.includes("/editor/")).length
      );
    assert.equal(await loaded(), 0);

    const editor = await Editor.open(page, TOTAL);
    const recorded = editor.figure.locator(".uw-results");
    assert.equal(await editor.text(), ORIGINAL);
    assert(await editor.figure.locator("[data-source]").isHidden());
    assert.deepEqual(await editor.run(), {
      status: "Finished.",
      output: "total: 120\n",
    });
    assert.match(await editor.textOf("[data-live] .uw-origin"), /your browser/);
    assert(await recorded.isHidden());

    // The cursor starts at the region, and "/" does not open the search.
    await editor.code.pressSequentially("console.log(1 / 4);");
    await editor.code.press("Control+Enter");
    assert.equal((await editor.ended()).output, "0.25\ntotal: 120\n");

    const { output } = await editor.run(
      'import { shout } from "../recipes/shout.ts";\nconsole.log(shout("hi"));',
    );
    assert.equal(output, "HI!\n");

    await editor.click("Reset");
    assert.equal(await editor.text(), ORIGINAL);
    assert(await recorded.isVisible());
    await editor.code.press("ControlOrMeta+z");
    assert.match(await editor.text(), /shout/);

    await editor.click("Close");
    assert(await editor.code.isHidden());
    assert(await editor.figure.locator("[data-source]").isVisible());
  }, { base, book });
}

browserTest("recorded output says so under other code", async ({ open }) => {
  const editor = await Editor.open(await open("shop/"), TOTAL);
  const note = () =>
    editor.figure.locator(".uw-results").evaluate((results) =>
      getComputedStyle(results, "::before").content
    );
  assert.equal(await note(), "none");
  await editor.write("1;");
  assert.match(await note(), /original code/);
  await editor.click("Reset");
  assert.equal(await note(), "none");
}, { book });

browserTest("decorators stand out as in a listing", async ({ open }) => {
  const editor = await Editor.open(await open("shop/"), TOTAL);
  await editor.write("class A { @log @retry(times) m() {} }");
  const marked = editor.code.locator(".tk-decorator");
  assert.equal((await marked.allTextContents()).join(""), "@log@retry");
}, { book });

browserTest("what cannot run in a browser says why", async ({ open }) => {
  const page = await open("shop/");
  assert.deepEqual(await page.locator("[data-no-edit]").allTextContents(), [
    "Not editable: needs Deno.version",
  ]);
  assert.equal(await page.locator("[data-edit]").count(), 4);

  const still = await open("shop/", { javaScriptEnabled: false });
  assert.equal(await still.locator("[data-edit]:visible").count(), 0);
}, { book });

browserTest(
  "only a legacy example gets legacy decorators",
  async ({ open }) => {
    const page = await open("shop/");
    const legacy = await Editor.open(page, "shop/legacy.ts");
    assert.equal((await legacy.run()).output, "3 arguments\n");
    const standard = await Editor.open(page, TOTAL);
    const { output } = await standard.run(await legacy.text());
    assert.equal(output, "2 arguments\n");
  },
  { book },
);

browserTest(
  "errors point at the reader's line",
  async ({ open, faults }, t) => {
    const editor = await Editor.open(await open("shop/"), TOTAL);
    const cases = [
      ["syntax", "\nconst é = ;", "Expression expected.", "2:11"],
      ["helper", `${ORIGINAL}\nwithTax(-1);`, "Negative price.", "4:1"],
      [
        "timer",
        "\n\nsetTimeout(() => lost, 1);",
        "lost is not defined",
        "3:18",
      ],
      [
        "rejection",
        '\nPromise.reject(new Error("No."));',
        "Error: No.",
        "2:16",
      ],
      ["too early", "late;\nconst late = 1;", "before initialization", "1:1"],
      ["package", '\nimport "npm:chalk";', "Cannot import", "2:8"],
      ["recipe", '\nimport "../recipes/none.ts";', "any recipe as", "2:8"],
      ["cycle", '\nimport "./total.ts";', "import each other", "2:8"],
      [
        "missing name",
        '\nimport { vat } from "./tax.ts";\nvat();',
        "'examples/shop/tax.ts' does not provide an export named 'vat'",
        "2:10",
      ],
      [
        "decorator",
        'const no = () => {\n  throw Error("No.");\n};\nclass A { @no m() {} }',
        "Error: No.",
        "2:9",
      ],
    ];
    for (const [name, text, message, place] of cases) {
      await t.step(name, async () => {
        const { status, output } = await editor.run(text);
        const line = parseInt(place);
        assert(output.includes(message), output);
        assert(output.includes(`examples/shop/total.ts:${place}`), output);
        assert(!output.includes("blob:"), output);
        assert.match(status, new RegExp(`line ${line}\\.`));
        assert.equal(
          await editor.textOf(".uw-error-line"),
          text.split("\n")[line - 1],
        );
      });
    }
    assert.deepEqual(faults.splice(0).filter((f) => !/none\.ts/.test(f)), []);
  },
  { book },
);

browserTest("JSON and import.meta.main work as on Deno", async ({ open }) => {
  const editor = await Editor.open(await open(""), "shop/rates.ts");
  assert.equal((await editor.run()).output, "0.2 true false\n");
  assert.equal(await editor.textOf(".uw-mistakes"), "No type errors");
}, { book });

browserTest("Step records the reader's text", async ({ open }) => {
  const page = await open("shop/");
  const editor = new Editor(page, TOTAL);
  const stepper = editor.figure.locator(".uw-stepper");
  await editor.click("Step");
  await stepper.getByText("withTax").first().waitFor();
  assert(await editor.code.isHidden());
  await page.keyboard.press("Escape");
  assert.equal(await page.locator(":focus").textContent(), "Step");

  await editor.write("const mine = 1;");
  await editor.click("Step");
  await stepper.getByText("mine").first().waitFor();
  await page.keyboard.press("Escape");
  await editor.write("const = 1;");
  await editor.click("Step");
  assert.match((await editor.ended()).status, /^Does not compile/);
}, { book });

browserTest("a program ends when nothing is left to do", async ({ open }) => {
  const editor = await Editor.open(await open("shop/"), TOTAL);
  assert.deepEqual(
    await editor.run(`
      let ticks = 0;
      const timer = setInterval(async () => {
        if (++ticks < 3) return;
        clearInterval(timer);
        console.log(await new Blob(["late"]).text());
      }, 60);
      clearTimeout(+setTimeout(() => console.log("cleared"), 3_600_000));
      setTimeout(() => console.log("not waited for"), 3_600_000).unref();
    `),
    { status: "Finished.", output: "late\n" },
  );
  const { output } = await editor.run("await new Promise(() => {});");
  assert.match(output, /Top-level await promise never resolved/);
  await editor.run("1;");
  assert(await editor.figure.getByText("No output.").isVisible());
}, { book });

browserTest(
  "a failed download can be tried again",
  async ({ open, faults }) => {
    const page = await open("shop/");
    const editor = new Editor(page, TOTAL);
    await page.context().route("**/typescript.js", (route) => route.abort());
    await failOnce(page, "**/editor.js");
    await editor.click("Edit");
    await editor.click("Could not load. Retry");
    assert.match((await editor.run()).status, /did not load/);

    await editor.mistakes(/Types not checked: the compiler did not load/);

    const release = Promise.withResolvers<void>();
    await page.context().route("**/typescript.js", async (route) => {
      await release.promise;
      await route.continue();
    });
    await editor.click("Run");
    assert.equal(await editor.textOf(".uw-status"), "Loading the compiler…");
    assert(await editor.figure.getByRole("progressbar").isVisible());
    await editor.click("Stop");
    assert.equal((await editor.ended()).status, "Stopped.");
    release.resolve();
    assert.equal((await editor.run()).output, "total: 120\n");
    assert.deepEqual(faults.splice(0).filter((f) => !/ERR_FAILED/.test(f)), []);
  },
  { book },
);
