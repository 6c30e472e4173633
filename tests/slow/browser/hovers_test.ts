import assert from "node:assert/strict";
import { figureOf, IN_GALLERY } from "./gallery.ts";
import { browserTest, browserTests, type Page, PHONE } from "./support.ts";

const GREET = "function greet(name: string): string";

const nameIn = (page: Page, file: string, name: string) =>
  figureOf(page, file).locator("[data-hover]", { hasText: name }).first();
const shownType = (page: Page) => page.getByRole("tooltip").textContent();
const noType = (page: Page) =>
  page.getByRole("tooltip").waitFor({ state: "detached" });

browserTests(
  "a resting mouse shows a type, and leaving hides it",
  async ({ open }) => {
    const page = await open("figures/");
    await nameIn(page, "greeting.ts", "greet").hover();
    assert.equal(await shownType(page), GREET);
    await page.locator("h1").hover();
    await noType(page);
  },
  IN_GALLERY,
);

browserTest("an imported name has the type from its file", async ({ open }) => {
  const page = await open("figures/");
  await nameIn(page, "importer.ts", "twice").hover();
  assert.match((await shownType(page))!, /twice\(n: number\): number/);
}, IN_GALLERY);

browserTests(
  "Enter, the arrows and Escape go through the types",
  async ({ open }) => {
    const page = await open("figures/");
    const listing = figureOf(page, "greeting.ts").locator("[data-source]");
    await listing.press("Enter");
    assert.equal(await shownType(page), GREET);
    await listing.press("ArrowRight");
    assert.equal(await shownType(page), "(parameter) name: string");
    const spoken = page.locator(".uw-spoken[aria-live]");
    assert.equal(await spoken.textContent(), "(parameter) name: string");
    await listing.press("End");
    assert.equal(await shownType(page), GREET);
    await listing.press("Escape");
    await noType(page);
  },
  IN_GALLERY,
);

browserTest(
  "the keyboard unfolds a listing to reach a name",
  async ({ open }) => {
    const page = await open("figures/");
    const figure = figureOf(page, "long_source.ts");
    await figure.locator("[data-source]").press("Enter");
    await page.keyboard.press("End");
    assert.equal(await shownType(page), "const n90: 90");
    assert(await figure.getByRole("checkbox").isChecked());
  },
  IN_GALLERY,
);

browserTest("a mouse that rests elsewhere leaves a tap's type", async (s) => {
  const page = await s.open("figures/", { hasTouch: true });
  // Chromium moves the mouse once as a page loads. The fake clock can cancel the
  // timer that this starts only if it was there first.
  await page.clock.install();
  await page.reload();
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.mouse.move(5, 200);
  await nameIn(page, "greeting.ts", "greet").tap();
  await page.clock.runFor(1000);
  assert.equal(await page.locator(".uw-asked").count(), 1);
}, IN_GALLERY);

browserTests("a tap shows a type within a phone's screen", async ({ open }) => {
  const page = await open("figures/", PHONE);
  await figureOf(page, "greeting.ts").locator("[data-hover]").last().tap();
  assert.equal(await shownType(page), GREET);
  const { x, width } = (await page.getByRole("tooltip").boundingBox())!;
  assert(x >= 0 && x + width <= PHONE.viewport!.width);
  await page.locator("h1").tap();
  await noType(page);
}, IN_GALLERY);
