import { deepEqual, equal, throws } from "node:assert/strict";
import { parseChapter } from "../../engine/markdown/chapter.ts";

const parse = (text, file = "docs/a.md") => parseChapter(text, file);

Deno.test("front matter is optional, and the text supplies its defaults", () => {
  const { title, description, order } = parse("# The `@` sign\n\nIt\nwraps.\n");
  deepEqual([title, description, order], ["The @ sign", "It wraps.", Infinity]);
  equal(parse("No heading.\n").title, "a");
});

Deno.test("front matter is read as typed, and other tools' keys are let be", () => {
  const { title, order } = parse(
    "--- \ntitle: 1.10\norder: 2.5\ntags: [a]\n---\n",
  );
  deepEqual([title, order], ["1.10", 2.5]);
});

for (
  const [yaml, message] of [
    [
      "order: 1\ntitle: Closures: a start\n---",
      /a\.md:3: .*not valid YAML[^]*quote/,
    ],
    ["title: a\ntitle: b\n---", /a\.md:3: .*not valid YAML/],
    ["title: a\norder: first\n---", /a\.md:3: "order" must be a number/],
    ["titel: a\n---", /a\.md:2: Unknown key "titel"[^]*"title"/],
    ["title: [a]\n---", /a\.md:2: "title" must have one plain value/],
    ["title: a\n\n# Heading", /a\.md:1: The front matter is never closed/],
  ]
) {
  Deno.test(`the front matter ${JSON.stringify(yaml)} is refused`, () => {
    throws(() => parse(`---\n${yaml}\n`), message);
  });
}

Deno.test("a file's path gives its URL", () => {
  const files = ["index.md", "a.md", "a/index.md", "a/reindex.md", "é b.md"];
  deepEqual(
    files.map((file) => parse("", `docs/${file}`).url),
    ["", "a/", "a/", "a/reindex/", "%C3%A9%20b/"],
  );
});

Deno.test("headings get GitHub's ids, and links keep the file's lines", () => {
  const { anchors, links } = parse(
    "---\norder: 1\n---\n## What `@x()` does\n## Again\n## Again\n\nA\n[b](b.md)\n",
  );
  deepEqual(anchors, ["what-x-does", "again", "again-1"]);
  deepEqual(links, [{ url: "b.md", line: 9 }]);
});
