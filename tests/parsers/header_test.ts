import { deepEqual, ok, throws } from "node:assert/strict";
import fc from "fast-check";
import { ProblemError } from "../../engine/base/problem.ts";
import { parseHeader } from "../../engine/example/header.ts";
import { WORDS } from "../../engine/example/words.ts";

const SEEDED = { seed: 20261218, numRuns: 300 };
const parse = (text) => parseHeader(text, "a.ts");

Deno.test("a header gives its words, and an ordinary comment none", () => {
  deepEqual(parse("// example: varies, throws\n"), ["throws", "varies"]);
  deepEqual(parse("# example: throws\n"), ["throws"]);
  deepEqual(parse("#!/usr/bin/env deno\n// example: throws\n"), ["throws"]);
  deepEqual(parse("let a = `\n// example: throws\n`;"), []);
  deepEqual(parse("// Example: a counter\n"), []);
  deepEqual(parse("let a;\n// example: pass 3 to it\n"), []);
});

for (
  const [text, message] of [
    [
      "// example: thorws",
      /a\.ts:1: Unknown header word "thorws"[^]*"throws"\?/,
    ],
    ["// exmaple: throws", /a\.ts:1: .*mistyped header/],
    ["// Example: throws", /a\.ts:1: .*mistyped header/],
    ["// example throws", /a\.ts:1: .*mistyped header/],
    ["\n// example: varies", /a\.ts:2: A header counts only on the first line/],
    ["#!/bin/sh\n// example: thorws", /a\.ts:2: Unknown header word/],
    ["#!/bin/sh\n\n// example: throws", /a\.ts:3: [^]*Move it to line 2/],
    ["// example: metadata", /"metadata" needs "legacy"/],
    ["// example: throws, type-error", /cannot also throw/],
  ]
) {
  Deno.test(`the header ${JSON.stringify(text)} is refused`, () => {
    throws(() => parse(text), message);
  });
}

Deno.test("property: spacing and order do not change a header's words", () => {
  const space = fc.constantFrom("", " ", "  ", "\t");
  const words = fc.shuffledSubarray(WORDS.filter((w) => w !== "type-error"))
    .filter((words) => words.includes("legacy") || !words.includes("metadata"));
  fc.assert(
    fc.property(words, space, space, space, (words, a, b, c) => {
      const line = `//${a}example:${b}${words.join(`${a},${b}`)}${c}\nlet x;`;
      deepEqual(parse(line), WORDS.filter((word) => words.includes(word)));
    }),
    SEEDED,
  );
});

Deno.test("property: a word with a letter missing is never passed over", () => {
  fc.assert(
    fc.property(fc.constantFrom(...WORDS), fc.nat(), (word, n) => {
      const slip = [...word].toSpliced(n % word.length, 1).join("");
      throws(() => parse(`// example: ${slip}`), new RegExp(`mean "${word}"`));
    }),
    SEEDED,
  );
});

Deno.test("property: any header gives known words or a problem", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => {
      try {
        ok(parse(`// example:${text}`).every((word) => WORDS.includes(word)));
      } catch (error) {
        ok(error instanceof ProblemError, error);
      }
    }),
    SEEDED,
  );
});
