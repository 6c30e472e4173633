// The advice of the NestJS, TypeORM, class-validator and dependency injection
// pages that no example shows. The files in server/ need the examples' packages
// and compiler options, so each runs under a `deno test` of its own.

import { match } from "node:assert/strict";
import { denoOutput, runDeno } from "../../support/book.ts";

const flagsOf = (kind) => ["--frozen", `--config=examples/config/${kind}.json`];

const FOLDER = "tests/slow/frameworks/server";

for (
  const [name, config] of [
    ["nest_wrappers", "metadata"],
    ["nest_metadata", "metadata"],
    ["nest_injection", "metadata"],
    ["nest_validation", "metadata"],
    ["nest_tasks", "metadata"],
    ["validation", "metadata"],
    ["typeorm", "metadata"],
    ["container", "standard"],
  ]
) {
  Deno.test(`the advice in server/${name}.ts works`, async () => {
    const file = `${FOLDER}/${name}.ts`;
    const args = ["test", ...flagsOf(config), "-A", "--no-check", file];
    match(await denoOutput(args), /ok \| [1-9]\d* passed/);
  });
}

Deno.test("`@IsAfter` refuses the name of a missing property", async () => {
  await denoOutput(["check", ...flagsOf("legacy"), `${FOLDER}/types.ts`]);
});

Deno.test("class-validator gives TS1240 under standard decorators", async () => {
  const file = "examples/frameworks/class-validator/signup.ts";
  const { stderr } = await runDeno(["check", ...flagsOf("standard"), file]);
  match(stderr, /TS1240.*\n.*'undefined' is not assignable to .* 'Object'/);
});
