import { deepEqual, equal, match, ok } from "node:assert/strict";
import config from "../../deno.json" with { type: "json" };
import {
  FORMS,
  OTHER_FORMS,
} from "../../examples/recipes/short/testing/forms.ts";
import {
  FORM_SOURCES,
  tableProject,
} from "../../examples/recipes/short/testing/project.ts";
import { denoOutput, FixtureBook, runDeno } from "../support/book.ts";

const FILES = tableProject();

function projectOf(kind) {
  const compilerOptions = {
    experimentalDecorators: kind === "legacy",
    exactOptionalPropertyTypes: true,
    noImplicitReturns: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
  };
  const imports = config.scopes["./"];
  return new FixtureBook({
    ...FILES,
    "deno.json": JSON.stringify({ imports, compilerOptions, lock: false }),
  });
}

// examples/recipes/short/rules_test.ts runs the rules as standard decorators.
Deno.test("the short forms hold to their rules as legacy decorators", async (test) => {
  using project = projectOf("legacy");
  const { stdout, stderr } = await runDeno([
    "run",
    "--quiet",
    "--allow-env",
    "main.ts",
  ], { cwd: project.root });
  equal(stderr, "");
  for (const [name, error] of Object.entries(JSON.parse(stdout))) {
    await test.step(name, () => equal(error, ""));
  }
});

for (const kind of ["standard", "legacy"]) {
  Deno.test(`the short forms' types catch misuse, as ${kind} decorators`, async () => {
    using project = projectOf(kind);
    const types = Object.keys(FILES).filter((path) => /types\.ts$/.test(path));
    await denoOutput(["check", ...types], { cwd: project.root });
  });
}

Deno.test("testing/rules.ts imports each file of rules", () => {
  deepEqual(
    FILES["testing/rules.ts"].match(/\w+_rules\.ts/g),
    Object.keys(FILES).flatMap((path) => path.match(/\w+_rules\.ts/) ?? []),
  );
});

Deno.test("a short form carries its licence, and switches off no check", () => {
  for (const [name, text] of Object.entries(FORM_SOURCES)) {
    match(text, /^\/\/ .*\bMIT\b/m, name);
  }
  for (const [name, text] of Object.entries(FILES)) {
    if (name.startsWith("testing/")) continue;
    ok(!/[:<] ?any\b|as any\b|-ignore|-disable|@ts-/.test(text), name);
  }
});

Deno.test("each short form has an entry in testing/forms.ts or services.ts", () => {
  const fileOf = (name) =>
    `${name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}.ts`;
  deepEqual(
    [...Object.keys(FORMS), ...OTHER_FORMS].map(fileOf).sort(),
    Object.keys(FORM_SOURCES),
  );
});
