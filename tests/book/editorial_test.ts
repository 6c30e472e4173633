// The book's own rules. Each message says how to meet the rule.

import { ok } from "node:assert/strict";
import { Problems } from "../../engine/base/problem.ts";
import { Root } from "../../engine/files/root.ts";
import { readChapters } from "../../engine/markdown/chapters.ts";
import { PROJECT } from "../support/inventory.ts";

const root = new Root(PROJECT);

for (
  const { file, tokens, headings, order } of readChapters(root, new Problems())
) {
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
    if (!/^docs\/(?!index|reference|errors)[^/]+$/.test(file)) return;
    ok(Number.isFinite(order), "Give it an order in its front matter.");
    for (const id of ["summary", "exercises"]) {
      ok(
        headings.some((heading) => heading.id === id),
        `A teaching chapter needs a #${id} section.`,
      );
    }
  });
}
