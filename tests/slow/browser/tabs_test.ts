// The tabs that `[!short]` shows in a book whose short forms have legacy twins.

import { deepEqual, equal } from "node:assert/strict";
import { assertAccessible } from "./axe.ts";
import { browserTest } from "./support.ts";

const embed = (name) => `[!short](../examples/recipes/short/${name}.ts)\n\n`;
const book = {
  "docs/index.md": "# Field Notes\n",
  "docs/a.md": `# A\n\n${embed("bind")}${embed("once")}${
    "More.\n\n".repeat(30)
  }`,
  "docs/b.md": `# B\n\n${embed("once")}`,
};
for (
  const [folder, header] of [["short", ""], ["legacy", "// example: legacy\n"]]
) {
  for (const name of ["bind", "once"]) {
    book[`examples/recipes/${folder}/${name}.ts`] = `${
      `// For ${folder}/.\n`.repeat(folder.length)
    }export const ${name} = "${folder}";\n`;
    book[`examples/usage/${folder}/${name}.ts`] =
      `${header}import { ${name} } from "../../recipes/${folder}/${name}.ts";\nconsole.log(${name});\n`;
  }
}

const tab = (page, name) => page.getByRole("tab", { name });
/** The folder of each short form that is in view. */
const shown = (page) =>
  page.locator('[data-example^="recipes/"]:visible').evaluateAll((figures) =>
    figures.map(({ dataset }) => dataset.example.split("/")[1])
  );

browserTest(
  "a tab's choice holds on every page, and Copy gives its lines",
  async ({ open, site }) => {
    const page = await open("a/");
    deepEqual(await shown(page), ["short", "short"]);
    const lower = tab(page, "Legacy").last();
    await lower.evaluate((tab) =>
      tab.scrollIntoView({ block: "center", behavior: "instant" })
    );
    const { y } = await lower.boundingBox();
    await lower.click();
    deepEqual(await shown(page), ["legacy", "legacy"]);
    equal(Math.abs((await lower.boundingBox()).y - y) < 2, true);

    await page.goto(`${site.url}b/`);
    deepEqual(await shown(page), ["legacy"]);
    await page.getByRole("button", { name: "Copy", exact: true }).click();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      book["examples/recipes/legacy/once.ts"].trimEnd(),
    );
    await assertAccessible(page);
  },
  { book },
);

browserTest("the tabs work by keyboard", async ({ open }) => {
  const page = await open("b/");
  await tab(page, "Standard").focus();
  for (
    const [key, name, folder] of [
      ["ArrowRight", "Legacy", "legacy"],
      ["ArrowRight", "Standard", "short"],
      ["End", "Legacy", "legacy"],
      ["Home", "Standard", "short"],
    ]
  ) {
    await page.keyboard.press(key);
    deepEqual(await shown(page), [folder]);
    equal(
      await page.locator(':focus[aria-selected="true"][tabindex="0"]')
        .textContent(),
      `${name} decorators`,
    );
  }
}, { book });

browserTest(
  "both kinds show without scripts, and on paper",
  async ({ open }) => {
    const printed = await open("b/");
    await printed.emulateMedia({ media: "print" });
    for (
      const page of [printed, await open("b/", { javaScriptEnabled: false })]
    ) {
      equal(await page.locator("[data-output]:visible").count(), 2);
      equal(await page.locator(".uw-kind > b:visible").count(), 2);
      equal(await page.getByRole("tab").count(), 0);
    }
  },
  { book },
);

browserTest("a share link shows the tab that it is for", async ({ open }) => {
  const page = await open("b/");
  await tab(page, "Legacy").click();
  const figure = page.locator('[data-example="usage/legacy/once.ts"]');
  await figure.locator("[data-edit]").click();
  await figure.getByRole("button", { name: /Share/ }).click();
  await page.getByText("Copied").first().waitFor();
  const other = await open(
    await page.evaluate(() => navigator.clipboard.readText()),
  );
  await other.locator(".cm-editor").waitFor();
  deepEqual(await shown(other), ["legacy"]);
}, { book });
