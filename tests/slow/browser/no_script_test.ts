import assert from "node:assert/strict";
import { figureOf, GREETING, IN_GALLERY } from "./gallery.ts";
import { browserTest, browserTests, PHONE } from "./support.ts";

const NO_SCRIPT = { javaScriptEnabled: false };

browserTests(
  "with no script, source and output are there to read",
  async ({ open }) => {
    const figure = figureOf(await open("figures/", NO_SCRIPT), "greeting.ts");
    assert.equal(await figure.locator("[data-source]").innerText(), GREETING);
    assert.equal(
      await figure.locator("[data-output]").innerText(),
      "\n<b>Hello</b>, Ada & {{ x }}\n",
    );
  },
  IN_GALLERY,
);

browserTest(
  "with no script, no button is shown that needs one",
  async ({ open }) => {
    const page = await open("figures/", NO_SCRIPT);
    assert.notEqual(await page.locator("button").count(), 0);
    assert.deepEqual(await page.locator("button:visible").allInnerTexts(), []);
  },
  IN_GALLERY,
);

browserTest(
  "with no script, long output and solutions unfold",
  async ({ open }) => {
    const page = await open("figures/", NO_SCRIPT);
    const figure = figureOf(page, "long_output.ts");
    const height = async () =>
      (await figure.locator("[data-output]").boundingBox())!.height;
    const folded = await height();
    await figure.getByText("Show all 100 lines").click();
    assert(await height() > 4 * folded);

    const solution = page.locator("details [data-source]");
    assert(await solution.isHidden());
    await page.getByText("Solution", { exact: true }).click();
    assert.match(await solution.innerText(), /n \+ n/);
  },
  IN_GALLERY,
);

browserTests(
  "with no script, a phone's menu leads through the book",
  async (session) => {
    const page = await session.open("", { ...PHONE, ...NO_SCRIPT });
    await page.getByRole("button", { name: "Contents", exact: true }).tap();
    await page.locator(".sidebar").getByText("Decorator factories").tap();
    await page.waitForURL(`${session.site.url}factories/`);
    await page.getByText("Show the output").first().tap();
    assert(await page.locator("[data-output]").first().isVisible());
  },
);
