import assert from "node:assert/strict";
import { IN_GALLERY } from "./gallery.ts";
import { browserTest, browserTests, type Page } from "./support.ts";

const toggle = (page: Page) => page.getByRole("button", { name: "Dark theme" });

/** Judges by the colour that is painted, whatever set it. */
async function themeOf(page: Page) {
  const paper = await page.locator("body")
    .evaluate((body) => getComputedStyle(body).backgroundColor);
  return Number(/\d+/.exec(paper)) < 128 ? "dark" : "light";
}

browserTest(
  "the theme follows the system until it is switched",
  async ({ open }) => {
    const page = await open("figures/", { colorScheme: "dark" });
    assert.equal(await themeOf(page), "dark");
    assert.equal(await toggle(page).getAttribute("aria-pressed"), "true");
    await toggle(page).click();
    assert.equal(await themeOf(page), "light");
    assert.equal(await toggle(page).getAttribute("aria-pressed"), "false");

    await toggle(page).click();
    await page.emulateMedia({ colorScheme: "light" });
    assert.equal(await themeOf(page), "light");
  },
  IN_GALLERY,
);

browserTests(
  "a chosen theme is set before anything can be painted",
  async (session) => {
    const page = await session.open("");
    await toggle(page).click();
    await page.addInitScript(() => {
      new MutationObserver((_, observer) => {
        if (!document.body) return;
        observer.disconnect();
        globalThis.firstTheme = document.documentElement.dataset.theme;
      }).observe(document, { childList: true, subtree: true });
    });
    // The page must not depend on its script, which may come late.
    await page.route(
      "**/book.js",
      (route) => route.fulfill({ contentType: "text/javascript", body: "" }),
    );
    await page.goto(`${session.site.url}figures/`);
    assert.equal(await page.evaluate("firstTheme"), "dark");
    assert.equal(await themeOf(page), "dark");
  },
  IN_GALLERY,
);

browserTest("another tab follows the switch", async ({ site, open }) => {
  const page = await open("");
  const other = await page.context().newPage();
  await other.goto(site.url);
  await toggle(page).click();
  await other.getByRole("button", { pressed: true }).waitFor();
  assert.equal(await themeOf(other), "dark");
}, IN_GALLERY);

browserTest("the switch works with storage blocked", async ({ open }) => {
  const page = await open("");
  await page.addInitScript(() => {
    Object.defineProperty(globalThis, "localStorage", {
      get() {
        throw new DOMException("Blocked", "SecurityError");
      },
    });
  });
  await page.reload();
  await toggle(page).click();
  assert.equal(await themeOf(page), "dark");
}, IN_GALLERY);
