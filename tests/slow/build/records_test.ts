// An author's way from `init` to `build --check`.

import { deepEqual, doesNotMatch, equal, match } from "node:assert/strict";
import { parseChapter } from "../../../engine/markdown/chapter.ts";
import { FixtureBook, outcomeOf, startDeno } from "../../support/book.ts";

Deno.test("a new book keeps its output true", async (t) => {
  using book = new FixtureBook({ "mod.ts": "export const vat = 1.25;\n" });
  const init = () => outcomeOf(startDeno(["task", "-q", "init", book.root]));
  const build = (flag) => book.build(flag, "--timeout", "120");

  await t.step("init writes a chapter, an example and its record", async () => {
    const { code, stdout, stderr } = await init();
    equal(code, 0, stderr);
    match(stdout, /deno task build --check --root \S/);
    deepEqual(Object.keys(book.snapshot(".")), [
      "docs/index.md",
      "examples/order_total.out",
      "examples/order_total.ts",
      "mod.ts",
    ]);
    equal(book.read("examples/order_total.out"), "3 items cost 37.50\n");
  });

  book.write({
    "docs/index.md": `${
      book.read("docs/index.md")
    }\n[!example](../examples/vat.ts)\n`,
    "examples/vat.ts":
      'import { vat } from "../mod.ts";\nconsole.log(80 * vat);\n',
  });

  await t.step("init overwrites nothing", async () => {
    const before = book.snapshot(".");
    const { code, stderr } = await init();
    equal(code, 1);
    match(stderr, /overwrites nothing, and found .*docs\/index\.md/);
    deepEqual(book.snapshot("."), before);
  });

  await t.step(
    "--check fails for a missing record, which --update writes",
    async () => {
      const missing = await build("--check");
      equal(missing.code, 1);
      match(
        missing.stderr,
        /docs\/index\.md:7: examples\/vat\.ts: The record examples\/vat\.out is missing/,
      );
      const { stdout } = await build("--update");
      match(
        stdout,
        /^Recorded examples\/vat\.out\n2 examples, 1 record changed/,
      );
      equal(book.read("examples/vat.out"), "100\n");
      const current = await build("--check");
      equal(current.code, 0, current.stderr);
      match(
        current.stdout,
        /2 examples run, 0 cached[^]*Compared 2 records: no difference/,
      );
    },
  );

  await t.step(
    "--check shows what a change to the library did, and keeps the site",
    async () => {
      book.write({ "mod.ts": "export const vat = 1.5;\n" });
      const { code, stderr } = await build("--check");
      equal(code, 1);
      match(stderr, /-100\n +\+120\n +Fix: .*deno task build --update/);
      equal(book.read("examples/vat.out"), "100\n");
      doesNotMatch(book.read("_site/index.html"), /<samp>120/);
    },
  );

  await t.step("the two flags exclude each other", async () => {
    const { code, stderr } = await book.build("--check", "--update");
    equal(code, 1);
    match(stderr, /cannot be combined/);
  });
});

Deno.test("init names the book after the package, and hides no home page", async () => {
  const init = ({ root }) => outcomeOf(startDeno(["task", "-q", "init", root]));
  using named = new FixtureBook({
    "package.json": '{ "name": "@shop/_prices_" }',
  });
  equal((await init(named)).code, 0);
  equal(parseChapter(named.read("docs/index.md"), "").title, "@shop/_prices_");

  using documented = new FixtureBook({ "docs/README.md": "# Mine\n" });
  const { code, stderr } = await init(documented);
  equal(code, 1);
  match(stderr, /found .*docs\/README\.md/);
  deepEqual(Object.keys(documented.snapshot(".")), ["docs/README.md"]);
});
