// The book's own rules. Each message says how to meet the rule.

import { ok } from "node:assert/strict";
import { Problems } from "../../engine/base/problem.ts";
import { Root } from "../../engine/files/root.ts";
import { readChapters } from "../../engine/markdown/chapters.ts";
import { PROJECT } from "../support/inventory.ts";

const root = new Root(PROJECT);
const chapters = readChapters(root, new Problems());

for (const { file, tokens, headings, order } of chapters) {
  Deno.test(`${file} follows the editorial rules`, () => {
    ok(
      /^description:/m.test(root.text(file)),
      "Give it a description in its front matter.",
    );
    ok(
      headings.filter(({ level }) => level === 1).length === 1,
      "Give it exactly one # heading.",
    );
    for (const { type, info, content, map } of tokens) {
      ok(
        type !== "fence" || info !== "ts" || !content.includes("console.log"),
        `Line ${
          map?.[0] + 1
        }: code that prints belongs in examples/, embedded with !example.`,
      );
    }
    if (!/^docs\/(?!index|reference|errors|how-to)[^/]+$/.test(file)) return;
    ok(Number.isFinite(order), "Give it an order in its front matter.");
    for (const id of ["summary", "exercises"]) {
      ok(
        headings.some((heading) => heading.id === id),
        `A teaching chapter needs a #${id} section.`,
      );
    }
  });
}

/**
 * The Markdown of the `##` section that holds a heading, since a subsection
 * often explains its section's example. With no id, the page.
 */
function section({ body, tokens }, id) {
  if (!id) return body;
  const headings = tokens.filter(({ type }) => type === "heading_open");
  const named = headings.findIndex((heading) => heading.attrGet("id") === id);
  if (named < 0) return "";
  const at = headings.findLastIndex(({ tag }, index) =>
    index <= named && tag <= "h2"
  );
  const next = headings.slice(at + 1).find(({ tag }) =>
    tag <= headings[at].tag
  );
  return body.split("\n").slice(headings[at].map[0], next?.map[0]).join("\n");
}

Deno.test("each task in how-to.md leads to an executed example", () => {
  const { tokens } = chapters.find(({ file }) => file === "docs/how-to.md");
  const entries = tokens.filter((_, index) =>
    tokens[index - 2]?.type === "list_item_open"
  );
  ok(entries.length > 0, "List the tasks as the items of a list.");
  const faults = entries.flatMap(({ content, map }) => {
    const place = `docs/how-to.md:${map[0] + 1}`;
    const [, path, id] =
      /^\[[^\]]+\]\(([^#)]+)#?([^)]*)\)\s.+\.$/s.exec(content) ??
        [];
    if (!path) return `${place}: write the task as a link, then its answer.`;
    const chapter = chapters.find(({ file }) => file === `docs/${path}`);
    return chapter &&
        /^\[!(example|predict|kinds|short|chart)\b/m.test(section(chapter, id))
      ? []
      : `${place}: link to a section that embeds an example with its output.`;
  });
  ok(faults.length === 0, faults.join("\n"));
});

Deno.test("the README shows a real example, with its recorded output", () => {
  for (const file of ["logged.ts", "logged.out"]) {
    ok(
      root.text("README.md").includes(
        `\n${root.text(`examples/home/${file}`)}\`\`\``,
      ),
      `Copy examples/home/${file} into the README.`,
    );
  }
});
