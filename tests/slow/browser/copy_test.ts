import assert from "node:assert/strict";
import { join } from "node:path";
import type { Locator } from "playwright-core";
import { FixtureBook, outcomeOf, startDeno } from "../../support/book.ts";
import { figureOf, GREETING, IN_GALLERY } from "./gallery.ts";
import { browserTest, browserTests, failOnce } from "./support.ts";

const COPY_CODE = /^Copy( whole file)?$/;

async function copyFrom(within: Locator, name: RegExp = COPY_CODE) {
  await within.getByRole("button", { name }).click();
  await within.locator('button:text-is("Copied")').waitFor({
    state: "attached",
  });
  return await within.evaluate(() => navigator.clipboard.readText());
}

async function printedAlone(code: string) {
  using folder = new FixtureBook({ "pasted.ts": code });
  const file = join(folder.root, "pasted.ts");
  const { stdout, stderr } = await outcomeOf(
    startDeno(["run", "--quiet", "--no-config", file]),
  );
  return stdout + stderr;
}

browserTests(
  "the button copies the code and nothing else",
  async ({ open }) => {
    const figure = figureOf(await open("figures/"), "greeting.ts");
    await figure.locator("[data-hover]").first().click();
    await figure.getByRole("tooltip").waitFor();
    assert.equal(await copyFrom(figure), GREETING);
  },
  IN_GALLERY,
);

browserTest("a selection holds no type that is showing", async ({ open }) => {
  const page = await open("figures/");
  const figure = figureOf(page, "greeting.ts");
  await figure.locator("[data-hover]").first().click();
  const type = await figure.getByRole("tooltip").textContent();
  assert.equal(type, "function greet(name: string): string");
  await figure.locator("[data-source]").selectText();
  await page.keyboard.press("ControlOrMeta+c");
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, GREETING);
}, IN_GALLERY);

browserTests(
  "the copy of an example that imports a recipe runs alone",
  async (session) => {
    const page = await session.open("recipes/cache/");
    const figure = figureOf(page, "usage/cache_function.ts");
    assert.match(await figure.locator("[data-source]").innerText(), /^import /);
    assert.equal(
      await printedAlone(await copyFrom(figure)),
      await figure.locator("[data-output]").textContent(),
    );
  },
);

browserTest("the copy of a region is a whole program", async ({ open }) => {
  const figure = figureOf(await open("figures/"), "importer.ts");
  assert.equal(await printedAlone(await copyFrom(figure)), "42\n");
}, IN_GALLERY);

browserTest("a folded listing is copied whole", async ({ open }) => {
  const figure = figureOf(await open("figures/"), "long_source.ts");
  assert.equal(
    await copyFrom(figure),
    IN_GALLERY.book["examples/long_source.ts"].trimEnd(),
  );
}, IN_GALLERY);

browserTest("a fence has a copy button too", async ({ open }) => {
  const page = await open("figures/");
  assert.equal(await copyFrom(page.locator(".fenced")), "deno task build");
}, IN_GALLERY);

browserTest("a printed command has a copy button", async ({ open }) => {
  const page = await open("figures/");
  assert.equal(
    await copyFrom(figureOf(page, "greeting.ts"), /Copy the command/),
    "deno run examples/greeting.ts",
  );
  assert.equal(
    await copyFrom(page.locator(".uw-task"), /Copy the command/),
    "npx --no unwrapped exercise double",
  );
}, IN_GALLERY);

browserTest(
  "a copy that fails says so, and can be tried again",
  async (session) => {
    const { open, faults } = session;
    const page = await open("figures/");
    const figure = figureOf(page, "importer.ts");
    await failOnce(page, "**/*.json");
    await figure.getByRole("button", { name: COPY_CODE }).click();
    await figure.getByRole("button", { name: "Could not copy" }).waitFor();
    assert.match(await copyFrom(figure), /function twice/);
    assert.match(faults.shift()!, /ERR_FAILED/);
  },
  IN_GALLERY,
);

browserTests(
  "a recipe downloads as the file that it copies",
  async (session) => {
    const page = await session.open("figures/");
    const figure = figureOf(page, "recipes/twice.ts");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      figure.getByRole("link", { name: "Download" }).click(),
    ]);
    assert.equal(download.suggestedFilename(), "twice.ts");
    const saved = Deno.readTextFileSync(await download.path());
    assert.equal(saved.trimEnd(), (await copyFrom(figure)).trimEnd());
  },
  IN_GALLERY,
);
