import { assertAccessible } from "./axe.ts";
import { figureOf, IN_GALLERY } from "./gallery.ts";
import { BASES, browserTest, PHONE } from "./support.ts";

browserTest("axe finds nothing on any page", async ({ site, open }, t) => {
  const page = await open("");
  for (const url of [...site.pages, "404.html"]) {
    await t.step(`/${url}`, async () => {
      await page.goto(site.url + url);
      await assertAccessible(page);
    });
  }
}, { base: BASES[1] });

browserTest("axe finds nothing in what a reader opens", async ({ open }, t) => {
  const page = await open("figures/");
  await t.step("a hint, a solution and a type", async () => {
    for (const summary of await page.locator("main summary").all()) {
      await summary.click();
    }
    await figureOf(page, "greeting.ts").locator("[data-source]").press("Enter");
    await page.getByRole("tooltip").waitFor();
    await assertAccessible(page);
  });
  await t.step("search, empty and with results", async () => {
    await page.keyboard.press("/");
    await assertAccessible(page);
    await page.keyboard.type("console");
    await page.getByRole("option").first().waitFor();
    await assertAccessible(page);
  });
  await t.step("a prediction, tabs and tags, light and dark", async () => {
    for (const colorScheme of ["light", "dark"] as const) {
      const questions = await open("questions/", { colorScheme });
      await questions.getByLabel("Show the output").check();
      await questions.getByRole("tab", { name: "Legacy" }).click();
      await assertAccessible(questions);
    }
  });
  await t.step("a phone's page and its menu", async () => {
    const phone = await open("figures/", PHONE);
    await assertAccessible(phone);
    await phone.getByRole("button", { name: "Contents", exact: true }).tap();
    await assertAccessible(phone);
  });
}, IN_GALLERY);
