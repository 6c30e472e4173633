import assert from "node:assert/strict";
import { IN_GALLERY } from "./gallery.ts";
import { browserTest, browserTests, PHONE } from "./support.ts";

// Any console error or request to another origin fails a test by itself.
browserTests("every page loads cleanly, and fits a phone", async (session) => {
  const { site, open } = session;
  const page = await open("", PHONE);
  for (const url of [...site.pages, "404.html"]) {
    await page.goto(site.url + url);
    const width = await page.evaluate(() => {
      for (const fold of document.querySelectorAll("details")) fold.open = true;
      return document.documentElement.scrollWidth;
    });
    assert.equal(width, PHONE.viewport!.width, `${url} scrolls sideways.`);
  }
});

browserTest(
  "no layout overflows on either side of a breakpoint",
  async (session) => {
    const page = await session.open("");
    for (const url of ["", "compilers/", "from-python/"]) {
      await page.goto(session.site.url + url);
      for (const width of [639, 640, 768, 1023, 1024, 1120, 1279, 1280, 1920]) {
        await page.setViewportSize({ width, height: 800 });
        const used = await page.evaluate(
          "document.documentElement.scrollWidth",
        );
        assert.equal(used, width, `${url} scrolls sideways at ${width} px.`);
      }
    }
  },
);

browserTest(
  "Python and TypeScript stand level, side by side",
  async ({ open }) => {
    const page = await open("from-python/");
    const pairs = await page.locator(".pair").all();
    assert(pairs.length > 0);
    for (const pair of pairs) {
      for (const part of [".uw-source", ".uw-results"]) {
        const [left, right] = await pair.locator(part).evaluateAll((boxes) =>
          boxes.map((box) => box.getBoundingClientRect().toJSON())
        );
        assert.equal(left.top, right.top);
        assert(left.right < right.left);
      }
    }
  },
);

browserTest("a phone shows every compiler in the table", async ({ open }) => {
  const page = await open("compilers/", PHONE);
  const hidden = await page.locator(".uw-differences .uw-scroll")
    .evaluate((box) => box.scrollWidth - box.clientWidth);
  assert.equal(hidden, 0);
});

browserTest(
  "diagrams follow the theme, and read on a phone",
  async (session) => {
    const { site, open } = session;
    const page = await open("", PHONE);
    const urls = site.pages.filter((url) =>
      site.html(url).includes("uw-diagram")
    );
    assert(urls.length > 0);
    for (const url of urls) {
      await page.goto(site.url + url);
      const labels = async (colorScheme: "light" | "dark") => {
        await page.emulateMedia({ colorScheme });
        return await page.locator(".uw-diagram text").evaluateAll((texts) =>
          texts.map((text) => {
            const { fill, color, fontSize } = getComputedStyle(text);
            return {
              name: text.textContent,
              ink: fill === "currentcolor" ? color : fill,
              pixels: parseFloat(fontSize) * text.getScreenCTM().a,
            };
          })
        );
      };
      const dark = await labels("dark");
      (await labels("light")).forEach(({ name, ink, pixels }, index) => {
        assert.notEqual(ink, dark[index].ink, `"${name}" has a fixed colour.`);
        assert(pixels >= 10, `"${name}" is ${pixels} px high in ${url}.`);
      });
    }
  },
);

browserTest(
  "on a phone, Copy covers none of a fence's code",
  async ({ open }) => {
    const page = await open("questions/", PHONE);
    const button = (await page.locator(".fenced > button").boundingBox())!;
    const code = (await page.locator(".fence code").boundingBox())!;
    assert(button.y + button.height <= code.y);
  },
  IN_GALLERY,
);
