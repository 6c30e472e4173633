// The book's own short forms: the layout of each published file, and each use
// under legacy decorators. tests/book/examples_test.ts runs the uses as they are.

import { doesNotMatch, equal, match, ok } from "node:assert/strict";
import { withFiles } from "../../engine/files/scratch.ts";
import { markedText } from "../../engine/run/output.ts";
import { Runtimes } from "../../engine/run/runtimes.ts";
import { HELPERS_DIVIDER } from "../../engine/snippets/recipes.ts";
import { outcomeOf, startDeno } from "../support/book.ts";
import { takeInventory } from "../support/inventory.ts";
import { mismatch } from "../support/records.ts";
import { FORM_NAMES, publishedForm, useOf } from "../support/short_forms.ts";

Deno.test("each published short form opens with its comment and its decorator, and is formatted", async () => {
  ok(FORM_NAMES.length > 20);
  const files = {};
  for (const name of FORM_NAMES) {
    const text = files[`${name}.ts`] = await publishedForm(name);
    const [decorator, helpers = "", ...more] = text.split(HELPERS_DIVIDER);
    match(decorator, /^\/\/ [^]*^export (?:function|const)/m, name);
    doesNotMatch(text, /^import /m, name);
    doesNotMatch(helpers, /^(?:export|\/\/ ---) /m, name);
    equal(more.length, 0, name);
  }
  const { code, stderr } = await withFiles(
    files,
    (folder) => outcomeOf(startDeno(["fmt", "--check", "--no-config", folder])),
  );
  equal(code, 0, stderr);
});

Deno.test("each short form's use compiles, and prints its record, under legacy decorators", async () => {
  using runtimes = new Runtimes({ hovers: false });
  const { examples } = takeInventory(runtimes, undefined, [
    "examples/usage/short",
  ]);
  const differences = await Promise.all(FORM_NAMES.map(async (name) => {
    const use = examples.load(useOf(name));
    const { output } = await examples.run({
      ...use,
      words: [...use.words, "legacy"],
    });
    return mismatch(examples, use.path, markedText(output));
  }));
  equal(differences.filter(Boolean).join("\n\n"), "");
});
