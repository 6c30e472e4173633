// Chapters as people write them for GitHub.

import { deepEqual, equal, match } from "node:assert/strict";
import { FixtureBook } from "../support/book.ts";
import { problemsOf, render, texts } from "../support/pages.ts";

const attributes = ($, selector, name) =>
  $(selector).toArray().map((node) => $(node).attr(name));
const fence = (info) => `\`\`\`${info}\nconst a = 1;\n\`\`\`\n`;

const BOOK = {
  "docs/README.md":
    "# My book\n\n[Part](part/), [again](part/README.md#part-one)\n",
  "docs/part/README.md": "# Part one\n",
  "docs/both/README.md": "# Read me\n",
  "docs/both/index.md": "# Both\n",
  "docs/github.md": `# :rocket: Launch

> [!WARNING]
> Mind the [gap](#top).
>
> [!source](../examples/note.txt)

> \\[!NOTE] is how one starts.

A claim.[^1] Not a note.^[really] ~~Gone~~ :)

- [x] done
- [ ] open

See https://example.com/x, www.example.org/y. or me@example.com, not README.md or //a.com.

[^1]: https://example.com/paper

    [!source](../examples/other.txt)

[!source](../examples/last.txt)
`,
  "docs/html.md": `# HTML

<picture>
<source srcset="a.svg 1x,b,c.svg 2x, data:image/png;base64,AA== 3x">
<img alt="a > b" SRC=a.svg>
</picture>
<video poster = 'a.svg'></video><object data="a.svg?x=1&amp;y=2"></object>
<div id=box style="background: url('a.svg')" title='src="none.svg"'></div>
<!-- <img src="none.svg"> -->
<script>const tag = '<img src="none.svg">';</script>

[Box](#box), [text](#:~:text=Box), [both](#box:~:text=Box), [up](#TOP)
`,
  "docs/fences.md": [
    "js{1}",
    "js:line-numbers",
    "rust,ignore",
    "{.js}",
    "JS",
    'js title="a"',
  ].map(fence).join("\n"),
  "docs/keys.md":
    "---\nolder: b.md\nfolder: x\nborder: 1\norders: many\ntitle: A\ntitles: B\npart: [1]\n---\n",
  "docs/a.svg": "<svg/>",
  "docs/b,c.svg": "<svg/>",
  "examples/note.txt": "in an alert\n",
  "examples/other.txt": "in a footnote\n",
  "examples/last.txt": "at the end\n",
};

Deno.test("a README that is its folder's page leaves README/ to the author", async () => {
  using book = new FixtureBook({ "docs/README.md": "[a](/README/)\n" });
  const [{ message }] = await problemsOf(book);
  equal(message, "The link to /README/ leads to nothing in the site.");

  const redirect = '<meta http-equiv="refresh" content="0; url=../">';
  book.write({ "docs/README/index.html": redirect });
  equal((await render(book)).text("README/index.html"), redirect);
});

Deno.test("a book in GitHub's Markdown", async (t) => {
  using book = new FixtureBook(BOOK);
  const site = await render(book);
  const $ = site.page("github/index.html");

  await t.step("has alerts, with figures in them", () => {
    deepEqual(texts($, ".markdown-alert-warning > p"), [
      "Warning",
      "Mind the gap.",
    ]);
    equal($(".markdown-alert figure").length, 1);
    deepEqual(texts($, "blockquote p"), ["[!NOTE] is how one starts."]);
  });

  await t.step("has footnotes, which lead there and back", () => {
    const [there] = attributes($, ".footnote-ref a[href]", "href");
    equal($(`${there} a`).attr("href"), "https://example.com/paper");
    equal($($(".footnote-backref").attr("href")).length, 1);
    match($("article").text(), /Not a note\.\^\[really\] Gone :\)/);
    match(site.text("github.md"), /in an alert[^]*in a footnote[^]*at the end/);
  });

  await t.step("has task lists, emoji and bare addresses", () => {
    deepEqual(attributes($, "article input[disabled]", "checked"), [
      "checked",
      undefined,
    ]);
    equal($("h1#rocket-launch").text(), "🚀 Launch");
    deepEqual(attributes($, "article > p:contains(See) a", "href"), [
      "https://example.com/x",
      "http://www.example.org/y",
      "mailto:me@example.com",
    ]);
  });

  await t.step(
    "has a README as its folder's page, unless there is an index",
    () => {
      equal(site.page()("h1").text(), "My book");
      equal(site.page("part/index.html")("h1").text(), "Part one");
      deepEqual(attributes(site.page(), "article p a", "href"), [
        "./part/",
        "./part/#part-one",
      ]);
      equal(site.page("both/README/index.html")("h1").text(), "Read me");
    },
  );

  await t.step("has every address in its HTML rewritten", () => {
    const $ = site.page("html/index.html");
    equal(
      $("source").attr("srcset"),
      "../a.svg 1x,../b%2Cc.svg 2x, data:image/png;base64,AA== 3x",
    );
    equal($("picture img").attr("src"), "../a.svg");
    equal($("video").attr("poster"), "../a.svg");
    equal($("object").attr("data"), "../a.svg?x=1&y=2");
    equal($("#box").attr("style"), "background: url('../a.svg')");
    equal(site.text("html/index.html").match(/src="none\.svg"/g).length, 3);
  });

  await t.step("colours a fence whatever follows its language", () => {
    equal(site.page("fences/index.html")(".fence:has(.tk-keyword)").length, 6);
  });

  await t.step(
    "is safe from Jekyll",
    () => match(site.text(".nojekyll"), /Jekyll/),
  );
});

Deno.test("a bad address in HTML, and nesting too deep to read, are named", async () => {
  const list = (depth) =>
    Array.from({ length: depth }, (_, n) => `${"  ".repeat(n)}- level\n`).join(
      "",
    );
  using book = new FixtureBook({
    "docs/a.md":
      '<picture>\n<source srcset="a.md 1x, dark.svg 2x">\n</picture>\n',
    "docs/lists.md": list(60),
    "docs/quotes.md": `\n${">".repeat(100)} lost\n`,
    "docs/fine.md": list(49),
  });
  const problems = await problemsOf(book);
  deepEqual(
    problems.map((p) => `${(p.from ?? p).file}:${(p.from ?? p).line}`),
    [
      "docs/a.md:2",
      "docs/lists.md:50",
      "docs/quotes.md:2",
    ],
  );
  match(problems[1].message, /the limit is 99 quotes, or 49 lists/);
});

Deno.test("parts group the chapters, and a folder may stand among them", async () => {
  const page = (title, order, part) =>
    `---\norder: ${order}\n${part ? `part: ${part}\n` : ""}---\n# ${title}\n`;
  using book = new FixtureBook({
    "docs/a.md": page("A", 1, "First"),
    "docs/b.md": page("B", 2),
    "docs/c/index.md": page("C", 3, "Second"),
    "docs/c/under.md": page("Under", 1),
    "docs/d.md": page("D", 4, "Second"),
    "docs/aside.md":
      "---\norder: 3.5\npart: Second\nnumbered: false\n---\n# Aside\n",
    "docs/notes/index.md": page("Notes", 0),
  });
  const site = await render(book);
  const $ = site.page("c/under/index.html");
  deepEqual(texts($, ".sidebar summary"), ["First", "Second", "Notes"]);
  deepEqual(texts($, ".sidebar [data-number]"), ["A", "B", "C", "D"]);
  equal($("[rel=next]").attr("href"), "../../aside/");
  equal(site.page("aside/index.html")(".kicker").text(), "Second");
  equal($(".kicker").text(), "C");
  const last = site.page("d/index.html");
  equal(last(".kicker").text(), "Chapter 4");
  deepEqual(texts(last, ".sidebar .under"), ["Under"]);
});
