import { deepEqual, equal, match } from "node:assert/strict";
import fc from "fast-check";
import { embedsIn } from "../../engine/markdown/embeds.ts";
import { parseMarkdown, renderMarkdown } from "../../engine/markdown/parser.ts";

const SEEDED = { seed: 20261218, numRuns: 300 };
const find = (text) => embedsIn(parseMarkdown(text));
const html = (text) =>
  renderMarkdown(parseMarkdown(text), {
    figure: ({ url }) => `<F ${url}>`,
    fence: (code) => code,
    href: (url) => url,
  }).replaceAll("\n", "");
const caption = (text) =>
  find(text).embeds[0].caption.map((part) => part.text).join("").trim();

for (
  const [name, text, expected] of [
    ["a paragraph", "[!example](a.ts)", "<F a.ts>"],
    [
      "consecutive lines",
      "[!example](a.ts)\n[!source](b.ts)",
      "<F a.ts><F b.ts>",
    ],
    ["one line", "[!example](a.ts) [!source](b.ts)", "<F a.ts><F b.ts>"],
    [
      "lines of text",
      "Up *a*\n[!example](a.ts)\ndown",
      "<p>Up <em>a</em></p><F a.ts><p>down</p>",
    ],
    [
      "a list item",
      "- Try\n  [!example](a.ts)\n- Next",
      "<ul><li>Try<F a.ts></li><li>Next</li></ul>",
    ],
    [
      "a quote",
      "> Note\n>\n> [!example](a.ts)",
      "<blockquote><p>Note</p><F a.ts></blockquote>",
    ],
    ["a reference", "[!example][a]\n\n[a]: a.ts", "<F a.ts>"],
    ["angle brackets", "[!example](<a b.ts>)", "<F a%20b.ts>"],
    [
      "a pair",
      "[!example](a.py)\n\n[!example](a.ts#r)\n\n[!example](b.ts)",
      '<div class="pair"><F a.py><F a.ts#r></div><F b.ts>',
    ],
  ]
) {
  Deno.test(`embeds are found in ${name}`, () => {
    equal(html(text), expected);
    deepEqual(find(text).mistakes, []);
  });
}

Deno.test("what only resembles an embed is left alone", () => {
  for (
    const text of [
      "```md\n[!example](a.ts)\n```",
      "`[!example](a.ts)`",
      "    [!example](a.ts)",
      "\\[!example](a.ts)",
      "[\\!example](a.ts)",
      "<!-- [!example](a.ts) -->",
      "> [!NOTE]\n> Mind.",
      "See the [example](a.ts).",
      "[![badge](b.svg)](https://example.com/a.ts)",
      "![example](a.png)",
    ]
  ) deepEqual(find(text), { embeds: [], mistakes: [] }, text);
});

for (
  const [text, remedy] of [
    ["[!exmaple](a.ts)", /Did you mean "!example"/],
    ["[!Example](a.ts)", /Did you mean "!example"/],
    ["[!run](a.ts)", /Use one of: !example, !source/],
    ["[! example](a.ts)", /straight after the bracket/],
    ["![example](a.ts)", /straight after the bracket/],
    ["[example Caption](a.ts)", /straight after the bracket/],
    ["[!example] (a.ts)", /Write it as/],
    ["[!example](a b.ts)", /%20/],
    ["[!example](a.ts", /Write it as/],
    ["See [!example](a.ts).", /paragraph of its own/],
    ["*[!example](a.ts)*", /paragraph of its own/],
    ["## [!example](a.ts)", /paragraph of its own/],
    ["| [!example](a.ts) |\n| - |", /paragraph of its own/],
    ["<div>[!example](a.ts)</div>", /blank line between the HTML tag/],
  ]
) {
  Deno.test(`${JSON.stringify(text)} is reported with its line`, () => {
    const { embeds, mistakes } = find(`Intro\n\n${text}`);
    deepEqual([embeds, mistakes.map(({ line }) => line)], [[], [3]]);
    match(mistakes[0].remedy, remedy);
  });
}

Deno.test("a caption may wrap, and its markup stays text", () => {
  equal(caption("[!example Two\nlines](a.ts)"), "Two lines");
  equal(caption("[!example __call__ <b>*x*</b>](a.ts)"), "__call__ <b>*x*</b>");
});

Deno.test("property: every embed outside code is found, on its line", () => {
  const block = fc.record({
    form: fc.constantFrom("embed", "text", "fence", "span"),
    prefix: fc.constantFrom("", "> ", "- ", "1. ", "> - "),
    gap: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(block, { maxLength: 12 }), (blocks) => {
      const lines = [];
      const expected = [];
      blocks.forEach(({ form, prefix, gap }, n) => {
        const embed = `[!example Caption ${n}](e${n}.ts)`;
        if (gap) lines.push("");
        if (form === "fence") lines.push("```", embed, "```");
        else if (form === "span") lines.push(`${prefix}\`${embed}\``);
        else if (form === "text") {
          lines.push(`${prefix}Words and a [link](x.md)`);
        } else expected.push([`e${n}.ts`, lines.push(prefix + embed)]);
      });
      const { embeds, mistakes } = find(lines.join("\n"));
      deepEqual(embeds.map(({ url, line }) => [url, line]), expected);
      deepEqual(mistakes, []);
    }),
    SEEDED,
  );
});

Deno.test("property: an embed that loses a character never passes unseen", () => {
  const embed = "[!example Caption](../examples/a.ts)";
  // Without its bracket it is prose; within the path it is a missing file.
  fc.assert(
    fc.property(fc.integer({ min: 1, max: embed.length - 1 }), (at) => {
      const { embeds, mistakes } = find([...embed].toSpliced(at, 1).join(""));
      equal(embeds.length + mistakes.length, 1);
    }),
    SEEDED,
  );
});
