import { deepEqual, doesNotMatch, equal, match } from "node:assert/strict";
import { load } from "cheerio";
import { FixtureBook } from "../support/book.ts";

const form = (kind) => `// ${kind}\nexport const kind: string = "${kind}";\n`;
const use = (folder) =>
  `import { kind } from "../../recipes/${folder}/tag.ts";\nconsole.log("ran", kind);\n`;
const FILES = {
  "examples/recipes/short/tag.ts": form("standard"),
  "examples/recipes/legacy/tag.ts": form("legacy"),
  "examples/usage/short/tag.ts": use("short"),
  "examples/usage/legacy/tag.ts": use("legacy"),
};

Deno.test("!short shows and publishes both kinds, and no caption repeats a file's name", async () => {
  using book = new FixtureBook({
    ...FILES,
    "docs/a.md": [
      "[!short Both kinds](../examples/recipes/short/tag.ts)",
      ...["tag.ts", "`short/tag.ts`", "ag.ts", "tag.ts, again"].map((caption) =>
        `[!source ${caption}](../examples/recipes/short/tag.ts)`
      ),
    ].join("\n\n"),
  });
  const { code, stderr } = await book.build();
  equal(code, 0, stderr);
  equal(book.read("_site/snippets/short/tag.ts"), form("standard"));
  equal(book.read("_site/snippets/legacy/tag.ts"), form("legacy"));

  const $ = load(book.read("_site/a/index.html"));
  const texts = (selector) => $(selector).toArray().map((it) => $(it).text());
  deepEqual(texts("[data-output]"), ["ran standard\n", "ran legacy\n"]);
  deepEqual(texts("figcaption"), ["Both kinds", "ag.ts", "tag.ts, again"]);

  const markdown = book.read("_site/a.md");
  match(
    markdown,
    /For standard decorators[^]*\/\/ standard[^]*ran standard[^]*For legacy decorators[^]*\/\/ legacy[^]*ran legacy/,
  );
  doesNotMatch(markdown, /\*\*tag\.ts\*\*/);
});

Deno.test("!short names the file that is wrong or missing", async () => {
  const { "examples/usage/legacy/tag.ts": _missing, ...rest } = FILES;
  using book = new FixtureBook({
    ...rest,
    "docs/a.md": "[!short](../examples/recipes/legacy/tag.ts)\n\n" +
      "[!short](../examples/recipes/short/tag.ts)\n",
  });
  const { code, stderr } = await book.build();
  equal(code, 1);
  match(
    stderr,
    /a\.md:1: .*not a recipe's short form[^]*Link to examples\/recipes\/short\/tag\.ts/,
  );
  match(stderr, /examples\/usage\/legacy\/tag\.ts/);
});
