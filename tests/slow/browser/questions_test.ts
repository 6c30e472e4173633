import assert from "node:assert/strict";
import { figureOf, IN_GALLERY } from "./gallery.ts";
import { browserTest } from "./support.ts";

const answerIn = (page) =>
  page.locator('.uw-predict :is([data-output], [data-tag="mistake"]):visible')
    .allInnerTexts();
const ANSWER = ["Wrong on purpose", "402\n"];

browserTest(
  "a prediction opens by keyboard with no script, and is printed",
  async ({ open }) => {
    const page = await open("questions/", { javaScriptEnabled: false });
    assert.deepEqual(await answerIn(page), []);
    await page.emulateMedia({ media: "print" });
    assert.deepEqual(await answerIn(page), ANSWER);
    await page.emulateMedia({ media: "screen" });
    await page.getByLabel("Show the output").press("Space");
    assert.deepEqual(await answerIn(page), ANSWER);
  },
  IN_GALLERY,
);

browserTest(
  "the editor keeps a prediction's answer until Run",
  async ({ open }) => {
    const figure = figureOf(await open("questions/"), "total.ts");
    await figure.getByRole("button", { name: "Edit" }).click();
    await figure.locator(".cm-content").waitFor();
    assert.doesNotMatch(await figure.innerText(), /402/);
    await figure.locator(".uw-run").click();
    await figure.locator("[data-live]").getByText("402").waitFor();
  },
  IN_GALLERY,
);

browserTest("!kinds remembers the reader's kind", async ({ site, open }) => {
  const page = await open("questions/");
  const tags = () => page.locator(".uw-tabs .uw-tag:visible").allInnerTexts();
  assert.deepEqual(await tags(), ["Standard"]);
  await page.getByRole("tab", { name: "Legacy" }).click();
  await page.goto(`${site.url}figures/`);
  await page.goto(`${site.url}questions/`);
  assert.deepEqual(await tags(), ["Legacy"]);
}, IN_GALLERY);
