// Deno's own commands and its language server, in a fresh copy and with no flags.
// UNWRAPPED_LSP=all has the language server open every example.

import { equal, match } from "node:assert/strict";
import { parseHeader } from "../../../engine/example/header.ts";
import { Root } from "../../../engine/files/root.ts";
import { denoOutput } from "../../support/book.ts";
import { cloneExamples } from "./clone.ts";
import { LanguageServer } from "./language_server.ts";

const LEGACY = "examples/usage/legacy_stack.ts";
const METADATA = "examples/frameworks/other/tsyringe.ts";
const PACKAGE = "examples/frameworks/mobx/basket.ts";

const SAMPLE = [
  "examples/usage/short/retry.ts",
  LEGACY,
  METADATA,
  PACKAGE,
  "examples/errors/typescript/validator_standard.ts",
  // An error only under `strict`, which a tsconfig.json does not imply.
  "examples/errors/typescript/constructor_parameter.ts",
  "examples/recipes/wraps_test.ts",
  "examples/recipes/testing/fake_time.ts",
  "examples/testing/mocked_decorator.js",
];

const clone = cloneExamples();
const root = new Root(clone.root);
Deno.test.afterAll(() => clone[Symbol.dispose]());

const inClone = (...args) => denoOutput(args, { cwd: clone.root });

Deno.test("`deno test examples/` passes, and skips nothing", async () => {
  match(
    await inClone("test", "examples/"),
    /^ok \| \d{3,} passed \| 0 failed \(/m,
  );
});

Deno.test("`deno check` takes each kind of example", async () => {
  await inClone("check", LEGACY, METADATA, PACKAGE);
});

Deno.test("`deno run` works with --config, as without it", async () => {
  for (const [kind, path] of [["legacy", LEGACY], ["metadata", METADATA]]) {
    const recorded = root.text(path.replace(/ts$/, "out"));
    const config = `--config=examples/config/${kind}.json`;
    equal(await inClone("run", path), recorded);
    equal(await inClone("run", "--quiet", config, path), recorded);
  }
});

Deno.test("the language server underlines type-error examples, and no others", async () => {
  const paths = Deno.env.get("UNWRAPPED_LSP") === "all"
    ? root.list("examples").filter((path) => /\.m?[jt]s$/.test(path))
    : SAMPLE;
  await inClone("install", "--config=examples/config/standard.json");
  await using server = new LanguageServer(clone.root);
  await server.start();
  const isMeant = (path) =>
    parseHeader(root.text(path), path).includes("type-error");
  const wrong = Object.entries(await server.problemsIn(paths))
    .filter(([path, problems]) => isMeant(path) !== problems.length > 0);
  equal(JSON.stringify(wrong, null, 2), "[]");
});
