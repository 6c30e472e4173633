import assert from "node:assert/strict";
import { IN_GALLERY } from "./gallery.ts";
import { browserTest, browserTests } from "./support.ts";

/** The text area of an A4 sheet, in CSS pixels. */
const SHEET = { viewport: { width: 642, height: 970 } };

browserTests(
  "print has the chapter, and no menu or button",
  async ({ open }) => {
    const page = await open("figures/");
    await page.emulateMedia({ media: "print" });
    assert(await page.locator("[data-output]").first().isVisible());
    const controls = page.locator(
      ":is(header, nav, button, input, .action):visible",
    );
    assert.deepEqual(await controls.allInnerTexts(), []);
  },
  IN_GALLERY,
);

browserTest(
  "print is dark on white in the dark theme too",
  async ({ open }) => {
    const page = await open("figures/");
    const ink = () =>
      page.locator("h1").evaluate((h1) => getComputedStyle(h1).color);
    const light = await ink();
    await page.getByRole("button", { name: "Dark theme" }).click();
    assert.notEqual(await ink(), light);
    await page.emulateMedia({ media: "print" });
    assert.equal(await ink(), light);
  },
  IN_GALLERY,
);

browserTest(
  "print cuts off no listing and no table",
  async ({ site, open }) => {
    const page = await open("", SHEET);
    await page.emulateMedia({ media: "print" });
    for (const url of site.pages) {
      await page.goto(site.url + url);
      const cut = await page.locator("pre, .table, .uw-scroll").evaluateAll((
        all,
      ) =>
        all.filter((box) =>
          box.scrollWidth > box.clientWidth + 1 ||
          box.scrollHeight > box.clientHeight + 1
        ).map((box) => box.textContent.slice(0, 80))
      );
      assert.deepEqual(cut, [], url);
    }
  },
);
