// The build's own type check against `deno check`.

import { deepEqual, equal, match, ok } from "node:assert/strict";
import { Checker } from "../../engine/check/checker.ts";
import { loadExample } from "../../engine/example/example.ts";
import { Root } from "../../engine/files/root.ts";
import { FixtureBook, runDeno } from "../support/book.ts";
import { ACCEPTED, REFUSED, SHARED } from "./cases.ts";

const checker = new Checker();
Deno.test.afterAll(() => checker.close());

/** The files that `deno check` finds errors in. */
async function faultedByDeno(root, paths) {
  const { stderr: report } = await runDeno([
    "check",
    "--no-config",
    "--quiet",
    ...paths,
  ], { cwd: root, env: { DENO_NO_PACKAGE_JSON: "1" } });
  match(report, /^$|error: Type checking failed/);
  return [...report.matchAll(/^ {4}at .*\/(.+):\d+:\d+$/gm)].map((m) => m[1]);
}

async function refusedByUs(root, path) {
  try {
    return (await checker.analyse(loadExample(root, path))).errors.length > 0;
  } catch (error) {
    if (!error.problems) throw error;
    return true;
  }
}

Deno.test("the build accepts and refuses what deno check does", async () => {
  const cases = Object.entries({ ...ACCEPTED, ...REFUSED })
    .map(([name, source]) => [`${name}.ts`, source]);
  using book = new FixtureBook({ ...SHARED, ...Object.fromEntries(cases) });
  const root = new Root(book.root);
  const paths = cases.map(([path]) => path);
  const expected = Object.keys(REFUSED).map((name) => `${name}.ts`);
  // Their globals would reach the other cases.
  const apart = (path) => /^reference_(path|types)/.test(path);
  const [ours, ...faulted] = await Promise.all([
    Promise.all(paths.map((path) => refusedByUs(root, path))),
    ...Object.values(Object.groupBy(paths, apart))
      .map((group) => faultedByDeno(book.root, group)),
  ]);
  const denos = cases.filter(([path, source]) =>
    faulted.flat().some((file) => file === path || source.includes(`./${file}`))
  );
  deepEqual(denos.map(([path]) => path), expected, "What Deno refuses.");
  deepEqual(paths.filter((_, index) => ours[index]), expected);
});

const analyse = (source) =>
  checker.analyse({
    path: "a.ts",
    language: "ts",
    words: [],
    files: { "a.ts": source },
  });

Deno.test("a very long sum is checked, and the rest of its file has hovers", async () => {
  const { errors, hovers } = await analyse(`let n = 1; n${"+1".repeat(9999)};`);
  deepEqual(errors, []);
  equal(hovers[0].text, "let n: number");
});

Deno.test("what nests too deeply is one file's error, and no crash", async () => {
  const [chain, brackets, plain] = await Promise.all([
    `""${".trim()".repeat(9999)};`,
    `${"[".repeat(9999)}${"]".repeat(9999)};`,
    "let n = 1;",
  ].map((source, index) => {
    const path = `${index}.ts`;
    return checker
      .analyse({ path, language: "ts", words: [], files: { [path]: source } });
  }));
  match(chain.errors[0].message, /nests too deeply/);
  match(brackets.errors[0].message, /nests too deeply/);
  deepEqual(plain.errors, []);
  ok(plain.hovers.length > 0);
});
