// `[!short]` on a real short form of the book, as a reader takes it.

import { equal, match, ok } from "node:assert/strict";
import { deflateRawSync } from "node:zlib";
import { loadExample } from "../../../engine/example/example.ts";
import { Root } from "../../../engine/files/root.ts";
import { PROJECT } from "../../support/inventory.ts";
import { assertAccessible } from "./axe.ts";
import { Editor } from "./editor_support.ts";
import { browserTest } from "./support.ts";

const root = new Root(PROJECT);
const USE = "usage/short/retry.ts";
const RECORD = root.text("examples/usage/short/retry.out");
const book = {
  "docs/index.md": "# Notes\n\n[!short](../examples/recipes/short/retry.ts)\n",
  ...loadExample(root, `examples/${USE}`).files,
};

const published = (site) =>
  new TextDecoder().decode(site.files.get("snippets/short/retry.ts"));
const listing = (page) => page.locator(".uw-source").first();
const isClipped = (page) =>
  listing(page).locator("pre").evaluate((pre) =>
    pre.scrollHeight > pre.clientHeight
  );

browserTest(
  "a short form's helpers are folded, and Copy and Download give the whole file",
  async ({ open, site }) => {
    const page = await open("");
    equal(await page.getByRole("tab").count(), 0);
    ok(await isClipped(page));
    const pre = await listing(page).locator("pre").boundingBox();
    const divider = await page.getByText("// --- Helpers").boundingBox();
    ok(
      divider.y + divider.height < pre.y + pre.height,
      "The decorator is cut.",
    );

    await page.getByRole("button", { name: "Copy", exact: true }).click();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      published(site).trimEnd(),
    );
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name: "Download" }).click(),
    ]);
    equal(download.suggestedFilename(), "retry.ts");
    equal(Deno.readTextFileSync(await download.path()), published(site));

    await page.getByLabel("Show the helpers").check();
    await listing(page).getByText("keepIdentity", { exact: true }).last()
      .click();
    await page.locator(".uw-type", { hasText: "function keepIdentity" })
      .waitFor();
    await assertAccessible(page);
  },
  { book },
);

browserTest(
  "the helpers show on paper, and without scripts",
  async ({ open }) => {
    const printed = await open("");
    await printed.emulateMedia({ media: "print" });
    ok(!await isClipped(printed));

    const plain = await open("", { javaScriptEnabled: false });
    await plain.getByLabel("Show the helpers").check();
    ok(!await isClipped(plain));
  },
  { book },
);

browserTest("a short form's use runs in the editor", async ({ open }) => {
  const editor = await Editor.open(await open(""), USE);
  equal((await editor.run()).output, RECORD);
}, { book });

browserTest(
  "a link that imports a legacy twin runs on the short form",
  async ({ open, faults }) => {
    const text = book[`examples/${USE}`].replace("/short/", "/legacy/");
    const code = deflateRawSync(text).toString("base64url");
    const page = await open(
      `#edit=usage/legacy/retry.ts&decorators=legacy&v=1&code=${code}`,
    );
    await page.getByText("This code came from a link").waitFor();
    const editor = new Editor(page, USE);
    match(await editor.text(), /recipes\/legacy\/retry/);
    equal((await editor.run()).output, RECORD);
    // The editor asks for the link's own example first.
    match(faults.shift(), /404.*usage\/legacy\/retry/);
  },
  { book },
);
