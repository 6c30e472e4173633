// What `deno run --check` accepts in a library's project builds with the same output.

import { deepEqual, equal, match, notEqual, ok } from "node:assert/strict";
import { join } from "node:path";
import { loadExample } from "../../../engine/example/example.ts";
import { Root } from "../../../engine/files/root.ts";
import { startRegistry } from "../../run/registry.ts";
import {
  FixtureBook,
  outcomeOf,
  runDeno,
  startDeno,
} from "../../support/book.ts";
import { ACCEPTED, LESSONS, PACKAGES, REFUSED } from "./projects.ts";

const PROJECTS = {
  ...ACCEPTED,
  ...LESSONS,
  ...Object.fromEntries(
    Object.entries(REFUSED).map(([name, [files]]) => [name, files]),
  ),
};

const exampleIn = (name) =>
  Object.keys(PROJECTS[name]).find((path) => path.startsWith("examples/a."));

Deno.test("a library's project", async (t) => {
  await using registry = await startRegistry(PACKAGES);
  using projects = new FixtureBook(Object.fromEntries(
    Object.entries(PROJECTS).flatMap(([name, files]) =>
      Object.entries(files).map(([path, text]) => [
        `${name}/${path}`,
        text.replace("$PORT", new URL(registry.url).port),
      ])
    ),
  ));
  const env = {
    DENO_DIR: join(projects.outside, "deno"),
    JSR_URL: `${registry.url}/jsr`,
    NPM_CONFIG_REGISTRY: registry.url,
  };
  const inProject = (name, args) =>
    runDeno(args, { cwd: join(projects.root, name), env });
  // The remedy that the build gives for a range and for a URL.
  for (const name of ["npmRange", "lockedUrl"]) {
    await inProject(name, ["install", "--entrypoint", "examples/a.ts"]);
  }

  for (const name of ["autoInstall", "installedExact"]) {
    await inProject(name, ["install"]);
  }

  const before = projects.snapshot(".");
  const names = Object.keys(PROJECTS);
  const paths = [
    ...names.map((name) => join(projects.root, name, exampleIn(name))),
    join(projects.root, "jsrExact/examples/throws.ts"),
  ];
  const { stdout, stderr } = await outcomeOf(
    startDeno(["run", "-A", "tests/run/outcomes.ts", ...paths], {
      COLOUR: "blue",
      CHILD_ENV: JSON.stringify(env),
    }),
  );
  ok(stdout, stderr);
  const results = JSON.parse(stdout);
  const seen = Object.fromEntries(names.map((name, i) => [name, results[i]]));

  await t.step("is left as it was, lock file included", () => {
    deepEqual(projects.snapshot("."), before);
  });
  for (const name of Object.keys(ACCEPTED)) {
    await t.step(`${name} prints what its command does`, async () => {
      equal(seen[name].output, "42\n", seen[name].problem);
      const args = seen[name].command.split(" ").slice(1);
      const typed = await inProject(name, args.toSpliced(1, 0, "--check"));
      equal(typed.stdout, "42\n", typed.stderr);
    });
  }
  for (const name of Object.keys(LESSONS)) {
    await t.step(`${name} shows its own error and no other`, () => {
      match(
        seen[name].output ?? seen[name].problem,
        /^TS2345 .*\n.*\n.*\n +at examples\/a\.ts:4:7\n\nerror: Type checking failed/,
      );
    });
  }
  for (const [name, [, message]] of Object.entries(REFUSED)) {
    await t.step(`${name} is refused`, () => {
      match(seen[name].problem ?? seen[name].output, message);
    });
  }
  await t.step("gives hovers, and names its packages", () => {
    for (
      const name of [
        "ownNameInNode",
        "autoInstall",
        "nodeModules",
        "npmRange",
        "jsrRange",
      ]
    ) {
      match(
        seen[name].hovers[0],
        /^function twice\(n: (number|Amount)\)/,
        name,
      );
    }
    match(seen.nodeModules.runtime, / with double 2\.0\.1$/);
    match(seen.npmRange.runtime, / with double 1\.0\.0$/);
    match(seen.jsrRange.runtime, /@calc\/twice 1\.0\.0$/);
    match(results.at(-1).output, /\(jsr:@calc\/twice@1\.0\.0\/twice\.ts:4:/);
  });
  await t.step("stays an import in the copy of an example", () => {
    equal(seen.ownName.copy, ACCEPTED.ownName["examples/a.ts"]);
    match(seen.sloppyImports.copy, /also needs:\n.*index\.ts\n.*twice\.ts/);
  });
});

for (
  const [name, file] of [
    ["workspace", "two/mod.ts"],
    ["nodeModules", "node_modules/two/index.js"],
    ["tsconfig", "base.json"],
  ]
) {
  Deno.test(`an edit to ${file} changes the example's cache key`, () => {
    using book = new FixtureBook(ACCEPTED[name]);
    const key = () =>
      JSON.stringify(loadExample(new Root(book.root), "examples/a.ts"));
    const before = key();
    equal(key(), before);
    book.write({ [file]: book.read(file).replace(/2|false/, "null") });
    notEqual(key(), before);
  });
}
