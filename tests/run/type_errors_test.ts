import { deepEqual, equal, match } from "node:assert/strict";
import { DEFAULT_LIMITS } from "../../engine/base/limits.ts";
import { denoRunner } from "../../engine/run/deno.ts";
import { outputText } from "../../engine/run/output.ts";
import { checkEach, errorsIn } from "../../engine/run/type_errors.ts";

const example = (name, source) => ({
  path: `examples/${name}.ts`,
  language: "ts",
  words: ["type-error"],
  files: { [`examples/${name}.ts`]: source },
});

Deno.test("examples that are checked together each get their own report", async () => {
  const examples = [
    example("one", 'const n: number = "1";'),
    example("syntax", "const = 1;"),
    // The second error has a note, with a place of its own.
    example("two words", '\nlet a: 1 = 2;\n"".toFixed();'),
  ];
  const [[one, ...together], ...alone] = await Promise.all([
    checkEach(examples, DEFAULT_LIMITS),
    ...examples.slice(1).map((e) => denoRunner.run(e, DEFAULT_LIMITS)),
  ]);
  deepEqual(together, alone);
  match(outputText(together[1].output), /Found 2 errors/);
  equal(
    outputText(one.output),
    `TS2322 [ERROR]: Type 'string' is not assignable to type 'number'.
const n: number = "1";
      ^
    at examples/one.ts:1:7

error: Type checking failed.
`,
  );
});

Deno.test("a note that is labelled as an error stays with its error", () => {
  const report = Deno.readTextFileSync(
    new URL("../../examples/errors/typescript/expression.out", import.meta.url),
  )
    .replace(/^\[stderr\] ?/gm, "");
  equal(report.match(/\[ERROR\]/g).length, 2);
  equal(errorsIn(report)?.length, 1);
});
