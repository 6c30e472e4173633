import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { eventually } from "../../support/wait.ts";
import {
  browserTest,
  browserTests,
  failOnce,
  type Page,
  PHONE,
} from "./support.ts";

/** Each query, and the sections that must be among its first three results. */
const QUERIES = {
  "addInitializer": [
    "fields/#init-or-addinitializer",
  ],
  "lru_cache": ["from-python/#lru_cache"],
  "TS1241": [
    "errors/#ts1241-unable-to-resolve-signature-of-method-decorator",
  ],
  "memoize": [
    "caching/#memoize-a-function",
    "recipes/cache/",
  ],
  "optional arguments": ["optional-arguments/"],
  "nestjs": ["frameworks/nestjs/"],
  "angular": ["frameworks/angular/"],
  "reflect-metadata": ["legacy/#reflect-metadata"],
  "dependency injection": ["dependency-injection/"],
  "validation": ["frameworks/class-validator/"],
  "property decorator": ["fields/"],
  "parameter decorator": ["legacy/#parameter-decorators"],
  "mixin": ["class-decorators/#mixins-compared-with-class-decorators"],
  "jest": ["compilers/#jest"],
  "bun": ["compilers/#bun"],
  "swc": ["compilers/#swc"],
  "higher order function": [
    "closures/#higher-order-functions-passing-a-function-as-an-argument",
  ],
  "TS1238": ["errors/#ts1238-unable-to-resolve-signature-of-class-decorator"],
};

/** `ZebraStripe` is only ever inferred, so it stands in a hover and nowhere else. */
const SAFARI = {
  book: {
    "docs/index.md": "# Home\n",
    "docs/birds.md":
      "# Birds\n\n## Nested homes\n\nCaching seeds, with a compass.\n",
    "docs/guide/index.md": "---\nsearch: last\n---\n# Guide\n",
    "docs/guide/compass.md": "# Compass\n\nA compass is a compass.\n",
    "docs/safari.md": `# Safari

## Spotting

Write \`<img src=x onerror=alert(1)>\` in the logbook.

[!example](../examples/spot.ts)
`,
    "examples/herd.ts":
      "class ZebraStripe {}\nexport const herd = new ZebraStripe();\n",
    "examples/spot.ts":
      'import { herd } from "./herd.ts";\n\nconst giraffe = herd;\nconsole.log(typeof giraffe);\n',
  },
};

const dialogOf = (page: Page) => page.getByRole("dialog", { name: "Search" });

/** Types into the open dialog, and gives the addresses of the results. */
async function resultsFor(page: Page, query: string) {
  await page.getByRole("combobox").fill(query);
  await dialogOf(page).getByRole("status").getByText(/section|No results/)
    .waitFor();
  return await page.getByRole("option")
    .evaluateAll((links) => links.map((link) => link.href));
}

browserTests(
  "each query finds its section in the first three",
  async (session, t) => {
    const page = await session.open("recipes/retry/");
    await page.keyboard.press("/");
    for (const [query, sections] of Object.entries(QUERIES)) {
      await t.step(query, async () => {
        const best = (await resultsFor(page, query)).slice(0, 3);
        for (const section of sections) {
          assert(best.includes(session.site.url + section), best.join("\n"));
        }
      });
    }
  },
);

browserTests(
  "search loads on first use, by any of its keys",
  async ({ open }) => {
    const page = await open("closures/");
    const loaded = () =>
      page.evaluate(() =>
        performance.getEntriesByType("resource")
          .some(({ name }) => name.includes("/search/"))
      );
    assert(!await loaded());
    for (const keys of ["/", "Control+k", "Meta+k"]) {
      await page.keyboard.press(keys);
      assert(await dialogOf(page).isVisible(), keys);
      assert.equal(await page.locator("input:focus").inputValue(), "");
      await page.keyboard.press("Escape");
      await dialogOf(page).waitFor({ state: "hidden" });
    }
    await eventually("the search script to load", loaded);
  },
);

browserTest(
  "at most 200 KB, gzipped, is loaded for a first result",
  async ({ open, site }) => {
    const page = await open("closures/");
    const paths = [];
    page.on(
      "request",
      (request) => paths.push(request.url().slice(site.url.length)),
    );
    await page.keyboard.press("/");
    await resultsFor(page, "how do I write a decorator with arguments");
    assert(paths.some((path) => path.endsWith("index.json")));
    const bytes = paths.map((path) => gzipSync(site.files.get(path)).length)
      .reduce((sum, size) => sum + size);
    console.log(`search: ${bytes} bytes`);
    assert(bytes <= 200_000);
  },
);

browserTests(
  "the arrows choose a result and Enter opens it",
  async ({ open }) => {
    const page = await open("");
    await page.keyboard.press("/");
    const [, second] = await resultsFor(page, "memoize");
    const title = await page.getByRole("option").nth(1).locator("b")
      .innerText();
    for (const key of ["ArrowDown", "ArrowDown", "ArrowUp", "Enter"]) {
      await page.keyboard.press(key);
    }
    await page.waitForURL(second);
    assert.equal(await page.locator("h1, :target").last().innerText(), title);
  },
);

browserTest(
  "a tap on a result in the same page closes the dialog",
  async ({ open }) => {
    const page = await open("safari/", PHONE);
    await page.getByRole("button", { name: "Search" }).tap();
    await resultsFor(page, "giraffe");
    await page.getByRole("option").tap();
    await page.waitForURL(/#spotting$/);
    assert(await dialogOf(page).isHidden());
  },
  SAFARI,
);

browserTest(
  "code is indexed, and the text of its hovers is not",
  async ({ open }) => {
    const page = await open("safari/");
    await page.locator("[data-hover]", { hasText: "giraffe" }).first().click();
    assert.match(await page.getByRole("tooltip").innerText(), /ZebraStripe/);
    await page.keyboard.press("/");
    assert.equal((await resultsFor(page, "giraffe")).length, 1);
    assert.deepEqual(await resultsFor(page, "ZebraStripe"), []);
  },
  SAFARI,
);

browserTest(
  "an excerpt is text, and does not repeat its heading",
  async ({ open }) => {
    const page = await open("");
    await page.keyboard.press("/");
    await resultsFor(page, "logbook");
    assert.match(
      await page.getByRole("option").locator("p").innerText(),
      /^Write <img src=x onerror=alert\(1\)> in the logbook/,
    );
  },
  SAFARI,
);

browserTest(
  "search says when it cannot load, and recovers",
  async (session) => {
    const page = await session.open("");
    await failOnce(page, "**/search.js");
    await page.keyboard.press("/");
    await dialogOf(page).getByText("could not be loaded").waitFor();
    assert.equal((await resultsFor(page, "giraffe")).length, 1);
    assert.match(session.faults.shift()!, /ERR_FAILED/);
  },
  SAFARI,
);

browserTest(
  "a word that is not in the book finds nothing, and its start or stem does",
  async ({ open }) => {
    const page = await open("");
    await page.keyboard.press("/");
    for (const query of ["nestjs", "swc", "zorp blarg seeds", "compassrose"]) {
      assert.deepEqual(await resultsFor(page, query), [], query);
      await dialogOf(page).getByText(`No results for “${query}”`).waitFor();
    }
    for (
      const query of ["nes", "cachi", "caches", "nested home", "seeds currying"]
    ) {
      assert.match((await resultsFor(page, query))[0], /#nested-homes$/, query);
    }
  },
  SAFARI,
);

browserTest(
  "a folder can ask to be ranked last",
  async ({ open, site }) => {
    const page = await open("");
    await page.keyboard.press("/");
    assert.deepEqual(await resultsFor(page, "compass"), [
      `${site.url}birds/#nested-homes`,
      `${site.url}guide/compass/`,
    ]);
  },
  SAFARI,
);
