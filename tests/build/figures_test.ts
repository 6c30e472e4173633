import { deepEqual, doesNotMatch, equal, match } from "node:assert/strict";
import { load } from "cheerio";
import { readPage } from "../../engine/site/search/sections.ts";
import { FixtureBook } from "../support/book.ts";

const decorated = (parameters, header = "") =>
  `${header}// #region core
function count(${parameters}): void {
  console.log("arguments:", arguments.length);
}
// #endregion
class Till {
  @count
  open() {}
}
`;
const STANDARD = decorated("_method: unknown, _context: unknown");
const LEGACY = decorated(
  "_target: object, _key: string, _descriptor: object",
  "// example: legacy\n",
);

Deno.test("!predict, !kinds and the tags in a listing's bar", async (t) => {
  using book = new FixtureBook({
    "examples/count.ts": STANDARD,
    "examples/count_legacy.ts": LEGACY,
    "examples/sum.ts":
      '// example: mistake\n/** @see a@b */\nconsole.log("@" + 40 + 2);\n',
    "docs/a.md": "# A\n\n[!predict What is the sum?](../examples/sum.ts)\n\n" +
      "[!kinds Counting](../examples/count.ts#core)\n",
  });
  const { code, stderr } = await book.build(
    "--update",
    "--repository",
    "https://example.com/till",
  );
  equal(code, 0, stderr);
  const html = book.read("_site/a/index.html");
  const markdown = book.read("_site/a.md");
  const [section] = readPage("a/", html).sections;
  const $ = load(html);
  const texts = (selector) => $(selector).toArray().map((it) => $(it).text());

  await t.step("a prediction's output is recorded, but not searched", () => {
    equal(book.read("examples/sum.out"), "@402\n");
    deepEqual(texts(".uw-reveal ~ * [data-output]"), ["@402\n"]);
    match(markdown, /@402/);
    match(section.prose, /What is the sum/);
    doesNotMatch(JSON.stringify(section), /@402/);
  });

  await t.step("each kind has a tab, a record and the region", () => {
    equal(book.read("examples/count.out"), "arguments: 2\n");
    equal(book.read("examples/count_legacy.out"), "arguments: 3\n");
    deepEqual(texts('[data-form="legacy"] [data-output]'), ["arguments: 3\n"]);
    doesNotMatch(texts(".uw-tabs [data-source]").join(), /Till/);
    match(section.code, /_context[^]*_descriptor/);
  });

  await t.step("the page links to the --repository", () => {
    equal(
      $('.colophon [href="https://example.com/till"]').text(),
      "Repository",
    );
  });

  await t.step("tags come from the header, and only code counts as @", () => {
    deepEqual(texts(".uw-tag"), ["Wrong on purpose", "Standard", "Legacy"]);
    match(markdown, /sum\.ts`, wrong on purpose:/);
    match(markdown, /count_legacy\.ts`, region `core`, legacy decorators:/);
  });
});

Deno.test("!kinds names a twin that is missing or of the wrong kind", async () => {
  using book = new FixtureBook({
    "examples/alone.ts": STANDARD,
    "examples/same.ts": STANDARD,
    "examples/same_legacy.ts": STANDARD,
    "docs/a.md":
      "[!kinds](../examples/alone.ts)\n\n[!kinds](../examples/same.ts)\n",
  });
  const { code, stderr } = await book.build();
  equal(code, 1);
  match(stderr, /examples\/alone_legacy\.ts/);
  match(stderr, /same_legacy\.ts:1: .*as legacy[^]*header word "legacy"/);
});
