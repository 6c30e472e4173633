import { deepEqual, doesNotMatch, equal, match, ok } from "node:assert/strict";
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

const ONE_FILE = {
  "examples/recipes/short/shout.ts": `// Shouts.

import { loud } from "./helpers/text.ts";

export function shout(text: string): string {
  return loud(text);
}
`,
  "examples/recipes/short/helpers/text.ts": `// About this file.

/** In capitals. */
export function loud(words: string): string {
${"  words = words.trim();\n".repeat(8)}  return words.toUpperCase();
}

export function unused(): void {}
`,
  "examples/usage/short/shout.ts":
    `import { shout } from "../../recipes/short/shout.ts";\nconsole.log(shout("hi"));\n`,
  "docs/a.md": "[!short](../examples/recipes/short/shout.ts)\n\n" +
    "[!source](../examples/recipes/short/shout.ts)\n",
};

Deno.test("!short shows the published file and one use, with no tabs", async () => {
  using book = new FixtureBook(ONE_FILE);
  const { code, stderr } = await book.build();
  equal(code, 0, stderr);
  const published = book.read("_site/snippets/short/shout.ts");
  match(
    published,
    /^\/\/ Shouts\.\n\nexport function shout[^]*Helpers -+\n\n\/\*\* In/,
  );
  doesNotMatch(published, /import|unused|About this file/);
  ok(book.read("_site/a.md").includes(`\`\`\`ts\n${published}\`\`\``));

  const $ = load(book.read("_site/a/index.html"));
  equal($('[role="tab"]').length, 0);
  equal($("[data-output]").text(), "HI\n");
  const [listing, , source] = $(".uw-source").toArray().map((it) => $(it));
  equal(`${listing.find("[data-source]").text()}\n`, published);
  equal(listing.find("[download]").attr("href"), "../snippets/short/shout.ts");
  equal(listing.find(".uw-fold").text(), "Show the helpers (14 lines)");

  // The published file and its source each have hovers of their own.
  const hoverOf = (within, name) => {
    const url = within.attr("data-listing").replace("../", "_site/");
    const index = within.find(`[data-hover]:contains("${name}")`).last()
      .attr("data-hover");
    return JSON.parse(book.read(url)).hovers[index];
  };
  match(hoverOf(listing, "words"), /words: string/);
  match(hoverOf(source, "text"), /text: string/);
});

Deno.test("a type error in a helper of a short form names the helper's line", async () => {
  using book = new FixtureBook({
    ...ONE_FILE,
    "examples/recipes/short/helpers/text.ts":
      "export function loud(words: string): string {\n  return words.length;\n}\n",
  });
  const { stderr } = await book.build();
  match(stderr, /helpers\/text\.ts:2: /);
  doesNotMatch(stderr, /published/);
});

Deno.test("!short gives a form with a legacy twin two tabs, and no caption repeats a file's name", async () => {
  using book = new FixtureBook({
    ...FILES,
    "docs/a.md": [
      "[!short Both kinds](../examples/recipes/short/tag.ts)",
      ...["tag.ts", "`short/tag.ts`", "ag.ts", "tag.ts, again"].map((caption) =>
        `[!source ${caption}](../examples/recipes/short/tag.ts)`
      ),
    ].join("\n\n"),
  });
  const { code, stderr } = await book.build("--update");
  equal(code, 0, stderr);
  equal(book.read("examples/usage/legacy/tag.out"), "ran legacy\n");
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
