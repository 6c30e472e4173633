// Markdown and files as other projects have them.

import { deepEqual, equal, match } from "node:assert/strict";
import { join } from "node:path";
import { MAX_CHAPTERS } from "../../engine/base/limits.ts";
import { highlight } from "../../engine/figure/shiki.ts";
import { parseChapter } from "../../engine/markdown/chapter.ts";
import { FixtureBook } from "../support/book.ts";
import { PROJECT } from "../support/inventory.ts";
import { problemsOf, render } from "../support/pages.ts";

Deno.test("badges are no part of a title, an anchor or a description", () => {
  const { title, description, anchors } = parseChapter(
    `# tidy ![build passing](b.svg)

[![npm version](b.svg)](https://example.com/)

Tidies things.

## Setup ![new](b.svg)

## <img src="b.svg"> Use
`,
    "docs/index.md",
  );
  deepEqual([title, description], ["tidy", "Tidies things."]);
  deepEqual(anchors, ["tidy-", "setup-", "-use"]);
  equal(parseChapter("# ![tidy](logo.svg)\n", "docs/index.md").title, "tidy");
});

Deno.test("the letter case of .md does not matter", async () => {
  using book = new FixtureBook({
    "docs/README.MD": "# Home\n\n[Notes](NOTES.MD)\n",
    "docs/NOTES.MD": "No heading.\n",
  });
  const { page } = await render(book);
  equal(page()(".prose a").attr("href"), "./NOTES/");
  equal(page("NOTES/index.html")("h1").text(), "NOTES");
});

Deno.test("too many chapters are refused before one is read", async () => {
  using book = new FixtureBook(Object.fromEntries(
    Array.from({ length: MAX_CHAPTERS + 1 }, (_, n) => [`docs/${n}.md`, "\0"]),
  ));
  const problems = await problemsOf(book);
  equal(problems.length, 1);
  match(problems[0].message, /1001 chapters, and the limit is 1000/);
});

Deno.test("a fence's colours do not depend on which fences came before", async () => {
  const fences = [
    ["```python\ndef total(): return 1\n```", "md"],
    ["<p>{{ total + 1 }}</p>", "html"],
    ["Costs {{ total + 1 }}", "md"],
  ];
  const all = () => Promise.all(fences.map((fence) => highlight(...fence, [])));
  const first = await all();
  match(first[0], /class="tk-keyword">def/);
  for (const language of ["python", "vue"]) await highlight("a", language, []);
  deepEqual(await all(), first);
});

Deno.test("each kind of line in a diff has a colour of its own", async () => {
  const html = await highlight("- old()\n+ new()\n! changed()", "diff", []);
  const css = Deno.readTextFileSync(
    join(PROJECT, "_includes/styles/figure/source.css"),
  );
  const colours = ["deleted", "inserted", "changed"].map((kind) => {
    match(html, new RegExp(`class="tk-${kind}"`));
    return new RegExp(`\\.tk-${kind} {\\s+color: (.*);`).exec(css)[1];
  });
  equal(new Set(colours).size, 3);
});
