import { deepEqual, throws } from "node:assert/strict";
import { firstFailure, parseAnswers } from "./answers.ts";

const SOLUTION = "{\n  let sum = 0;\n}\n{\n}\n";
const block = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
const parse = (text) => parseAnswers(`# sum\n\n${text}`, SOLUTION, "sum.md");

Deno.test("an answer is a whole file, or diffs of the solution", () => {
  const answers = parse([
    "## Right: whole\n",
    block("ts", "export {};"),
    "## Wrong: shared\n\nCaught by: two sums\nare apart\n",
    block("diff", " {\n-let sum = 0;"),
    block("diff", "+let sum = 1;"),
  ].join("\n"));
  deepEqual(answers, [
    { title: "Right: whole", source: "export {};\n" },
    {
      title: "Wrong: shared",
      source: "let sum = 1;\n{\n}\n{\n}\n",
      caughtBy: "two sums are apart",
    },
  ]);
});

Deno.test("a malformed answer is refused with its line", () => {
  for (
    const [text, message] of [
      [`## Wrong: a\n\n${block("ts", "")}`, /^sum\.md:3: .*Caught by/],
      ["## Right: a\n", /^sum\.md:3: .*ts or a diff block/],
      [`## Right: a\n\n${block("diff", "-gone")}`, /^sum\.md:3: .*one place/],
      [`## Right: a\n\n${block("diff", "-}")}`, /^sum\.md:3: .*one place/],
    ]
  ) throws(() => parse(text), { message });
});

Deno.test("the first failure is read with all its lines", () => {
  deepEqual(firstFailure("✓ a\n✗ b\n  Got 1.\n  Add.\n✗ c\n  No.\n"), {
    check: "b",
    reason: "Got 1.\nAdd.",
  });
});
