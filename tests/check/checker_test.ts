import { deepEqual } from "node:assert/strict";
import { Checker } from "../../engine/check/checker.ts";

Deno.test("two texts of one file that are checked together keep their own errors", async () => {
  const checker = new Checker({ hovers: false });
  const path = "examples/a.ts";
  const analyses = await Promise.all(
    ["'1'", "1"].map((value) =>
      checker.analyse({
        path,
        language: "ts",
        words: [],
        files: { [path]: `export const price: number = ${value};` },
      })
    ),
  ).finally(() => checker.close());
  deepEqual(analyses.map(({ errors }) => errors.length), [1, 0]);
});
