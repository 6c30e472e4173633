import assert from "node:assert/strict";
import { IN_GALLERY } from "./gallery.ts";
import { browserTest, browserTests, PHONE } from "./support.ts";

browserTests(
  "a reader goes from home through the chapters",
  async (session) => {
    const { site, open } = session;
    const page = await open("");
    await page.getByRole("link", { name: "Start reading" }).click();
    await page.waitForURL(`${site.url}closures/`);
    assert.equal(await page.title(), "Functions and closures · Unwrapped");

    await page.locator("[rel=next]").click();
    await page.waitForURL(`${site.url}wrappers/`);
    assert.equal(
      await page.locator(".sidebar [aria-current=page]").textContent(),
      await page.locator("h1").textContent(),
    );
    await page.locator("[rel=prev]").click();
    await page.waitForURL(`${site.url}closures/`);
    await page.locator(".brand").click();
    await page.waitForURL(site.url);
  },
);

browserTests(
  "the sidebar unfolds the reader's part",
  async ({ site, open }) => {
    const page = await open("closures/");
    const unfolded = page.locator(".sidebar [open] > summary");
    assert.deepEqual(await unfolded.allTextContents(), [
      "The basics",
      "Every part of a class",
      "Decorators that hold up",
      "What people build",
      "Frameworks",
      "In your project",
      "Look it up",
    ]);

    await page.locator(".sidebar summary", { hasText: "Recipes" }).click();
    await page.locator(".sidebar").getByText("retry", { exact: true }).click();
    await page.waitForURL(`${site.url}recipes/retry/`);
    assert.deepEqual(await unfolded.allTextContents(), ["Recipes"]);
    const part = page.locator(".masthead [aria-current]");
    assert.equal(await part.textContent(), "Recipes");
  },
);

browserTests(
  "a heading's link leads clear of the masthead",
  async ({ open }) => {
    const page = await open("factories/");
    const heading = page.locator("article h2").nth(2);
    await heading.hover();
    await heading.getByRole("link").click();
    const hash = `#${await heading.getAttribute("id")}`;
    await page.locator(`.outline [aria-current][href="${hash}"]`).waitFor();
    assert.equal(new URL(page.url()).hash, hash);
    const masthead = await page.locator(".masthead").boundingBox();
    const { y } = (await heading.boundingBox())!;
    assert(y >= masthead!.height && y < 2 * masthead!.height, `It is at ${y}.`);
  },
);

browserTest(
  "a long outline keeps the current section in view",
  async (session) => {
    const viewport = { width: 1440, height: 500 };
    const page = await session.open("compilers/", { viewport });
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    const last = page.locator(".outline li:last-child [aria-current]");
    const { y, height } = (await last.boundingBox())!;
    assert(y + height <= viewport.height, `It is at ${y}.`);
  },
);

browserTests("a phone's menu leads to pages and sections", async (session) => {
  const page = await session.open("closures/", PHONE);
  const sidebar = page.locator(".sidebar");
  const menu = page.getByRole("button", { name: "Contents", exact: true });
  assert(await sidebar.isHidden());
  await menu.tap();
  await sidebar.getByText("Decorator factories").tap();
  await page.waitForURL(`${session.site.url}factories/`);

  await menu.tap();
  await sidebar.getByText("Summary").tap();
  await page.waitForURL(/#summary$/);
  assert(await sidebar.isHidden());
});

browserTest("the first Tab offers a way past the menus", async ({ open }) => {
  const page = await open("closures/");
  await page.keyboard.press("Tab");
  assert.equal(await page.locator(":focus").textContent(), "Skip to content");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  assert.equal(await page.locator("main :focus").count(), 1);
});

browserTests("a wrong address of any depth leads back", async (session) => {
  const { site, open, faults } = session;
  const page = await open("no/such/page/");
  assert.equal(await page.locator("h1").textContent(), "Page not found");
  // The page's own status is the only error: its styles and script have loaded.
  assert.deepEqual(
    faults.splice(0).map((fault) => /404.*\((.*)\)$/.exec(fault)?.[1]),
    [page.url()],
  );
  const home = page.getByRole("link", { name: "Go to the home page" });
  assert.equal(await home.evaluate((link) => link.href), site.url);
  await page.getByRole("button", { name: "Search the book" }).click();
  await page.keyboard.type("lru_cache");
  await page.keyboard.press("Enter");
  await page.waitForURL(`${site.url}from-python/#lru_cache`);
});

browserTest(
  "Tab through the masthead does not scroll the page",
  async ({ open }) => {
    for (const device of [{}, PHONE]) {
      const page = await open("figures/", device);
      await page.evaluate(() => scrollTo(0, 1500));
      do {
        await page.keyboard.press("Tab");
        assert.equal(await page.evaluate(() => scrollY), 1500);
      } while (await page.locator(".theme:focus").count() === 0);
    }
  },
  IN_GALLERY,
);

browserTest(
  "the article keeps its place if the window widens under the drawer",
  async ({ open }) => {
    const page = await open("figures/", {
      viewport: { width: 800, height: 900 },
    });
    await page.getByRole("button", { name: "Contents", exact: true }).click();
    await page.setViewportSize({ width: 1440, height: 900 });
    const underDrawer = await page.locator("main").boundingBox();
    await page.getByRole("button", { name: "Close contents" }).click();
    assert(await page.locator(".sidebar").isVisible());
    assert.deepEqual(underDrawer, await page.locator("main").boundingBox());
  },
  IN_GALLERY,
);

browserTest(
  "the query and its results are still there after Back",
  async ({ site, open }) => {
    const page = await open("figures/");
    await page.keyboard.press("/");
    await page.keyboard.type("postage");
    await page.keyboard.press("Enter");
    await page.waitForURL(`${site.url}questions/`);
    await page.goBack();
    await page.keyboard.press("/");
    assert.equal(await page.getByRole("combobox").inputValue(), "postage");
    await page.getByRole("option", { name: /Questions/ }).waitFor();
  },
  IN_GALLERY,
);
