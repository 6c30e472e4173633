import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { browserTest, browserTests, PHONE } from "./support.ts";

/** In bytes, gzipped. HTML is for one page, and the others are totals. */
const BUDGETS = { js: 6000, css: 8000, html: 60_000 };

const gzipped = (data: Uint8Array | string) => gzipSync(data).length;

browserTests("a chapter loads little before it is touched", async (session) => {
  const { site, open } = session;
  const page = await open("factories/");
  await page.waitForLoadState("networkidle");
  const paths = (await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) =>
      name
    )
  )).map((url) => url.slice(site.url.length));
  assert.deepEqual(
    paths.filter((path) => !/\.(js|css|woff2|svg)$/.test(path)),
    [],
  );

  for (const [kind, tag] of [["js", "script"], ["css", "style"]] as const) {
    const inline = (await page.locator(tag).allTextContents()).join("");
    const files = paths.filter((path) => path.endsWith(`.${kind}`));
    assert(files.length > 0);
    const bytes = files.map((path) => gzipped(site.files.get(path)!))
      .reduce((sum, size) => sum + size, gzipped(inline));
    console.log(`${kind}: ${bytes} bytes`);
    assert(bytes <= BUDGETS[kind], `${kind} is over ${BUDGETS[kind]} bytes.`);
  }
});

browserTest(
  "the heaviest page's HTML is within its budget",
  async ({ site, open }) => {
    const [{ url, bytes }] = site.pages
      .map((url) => ({ url, bytes: gzipped(site.html(url)) }))
      .sort((a, b) => b.bytes - a.bytes);
    console.log(`html: ${bytes} bytes, ${url}`);
    assert(bytes < BUDGETS.html, `${url} is over ${BUDGETS.html} bytes.`);
    const page = await open(url);
    assert.notEqual(await page.locator("[data-hover]").count(), 0);
  },
);

browserTests(
  "nothing moves when the script and fonts come late",
  async (session) => {
    const { site, open } = session;
    for (const device of [{}, PHONE]) {
      const page = await open("404.html", device);
      let painted = Promise.withResolvers<void>();
      await page.route(/\.(js|woff2)$/, async (route) => {
        await painted.promise;
        await route.continue();
      });
      for (
        const url of [
          "",
          "factories/#exercises",
          "from-python/",
          "manual/building/",
        ]
      ) {
        painted = Promise.withResolvers();
        await page.goto(site.url + url, { waitUntil: "commit" });
        await page.waitForFunction(() =>
          document.readyState !== "loading" &&
          performance.getEntriesByName("first-contentful-paint").length > 0
        );
        painted.resolve();
        await page.waitForLoadState();
        assert.deepEqual(await page.evaluate(shiftedElements), [], url);
      }
    }
  },
);

browserTest(
  "what is painted of half a page stays where it is",
  async ({ site, open }) => {
    // The script comes last, and scrolls the sidebar.
    const page = await open("404.html", { javaScriptEnabled: false });
    const boxes = async (url) => {
      await page.goto(site.url + url);
      return await page.locator(".sidebar > *, h1").evaluateAll((parts) =>
        parts.map((part) => part.getBoundingClientRect().toJSON())
      );
    };
    for (const url of ["", "factories/", "from-python/"]) {
      const [half] = site.html(url).split(/(?<=<\/h1>)/);
      site.files.set(`${url}half.html`, new TextEncoder().encode(half));
      assert.deepEqual(await boxes(`${url}half.html`), await boxes(url), url);
    }
  },
);

/** Runs in the page. */
async function shiftedElements() {
  await document.fonts.ready;
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type: "layout-shift", buffered: true });
  return observer.takeRecords().flatMap(({ sources }) =>
    sources.map(({ node }) => node?.textContent.slice(0, 60))
  );
}
