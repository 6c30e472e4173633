// Every recipe's page says how to take the recipe, right above its listing.

import { ok } from "node:assert/strict";
import { posix } from "node:path";
import {
  chooseRecipes,
  readRecipes,
  readShortForms,
} from "../../cli/add/catalog.ts";
import { Problems } from "../../engine/base/problem.ts";
import { Root } from "../../engine/files/root.ts";
import { readChapters } from "../../engine/markdown/chapters.ts";
import { PROJECT } from "../support/inventory.ts";

const root = new Root(PROJECT);
const [shortForms, recipes] = [readShortForms(root), readRecipes(root)];
const pages = readChapters(root, new Problems()).filter(({ file }) =>
  /^docs\/recipes\/(?!(index|rules|api-client)\.md)/.test(file)
);

/** tests/slow/snippets/pasted_test.ts compiles each short form for this target. */
const [TARGET] = /\bES\d{4}\b/.exec(root.text(shortForms[0].path));

Deno.test("every short form is listed on a recipe's page", () => {
  for (const { name } of shortForms) {
    ok(
      pages.some(({ body }) => body.includes(`/recipes/short/${name}.ts)`)),
      `Embed ${name}.ts with !short on a page in docs/recipes/.`,
    );
  }
});

for (const { file, body } of pages) {
  Deno.test(`${file} gives the add command and the target`, () => {
    const isShort = body.includes("[!short]");
    const blocks = body.split("\n\n").map((it) =>
      it.replace(/\s+/g, " ").trim()
    );
    const listings = blocks.flatMap((block, index) =>
      block.startsWith(isShort ? "[!short]" : "[!source]") ? [index] : []
    );
    ok(listings.length > 0, "Embed the recipe with !short or !source.");
    // After a full recipe's first !source come its helpers.
    for (const index of isShort ? listings : listings.slice(0, 1)) {
      const [opening, above] = blocks.slice(index - 3);
      const listed = posix.basename(blocks[index], ".ts)");
      const [, name, flag] =
        /`deno task add (\w+)( --short)? --to DIR`/.exec(above) ?? [];
      const [copied] = name
        ? chooseRecipes(flag ? shortForms : recipes, [name])
        : [];
      ok(
        copied?.name === listed && Boolean(flag) === isShort,
        `Above ${listed}.ts, give the \`deno task add\` command that copies it.`,
      );
      ok(
        opening === "<div data-pagefind-ignore>",
        "Put that paragraph in <div data-pagefind-ignore>, or search finds it on every page.",
      );
      ok(
        above.includes("(index.md#take-a-recipe)"),
        "Link the command to index.md#take-a-recipe, which says where it is from.",
      );
      ok(
        above.includes(TARGET),
        `Beside the listing, tell the reader to set "target" to ${TARGET}.`,
      );
    }
  });
}
