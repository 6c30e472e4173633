// `deno task check`: format and lint on everything, types on the source.

import "../../cli/lifetime.ts";
import { loadExamples } from "../../engine/example/example.ts";
import { ProblemError } from "../../engine/base/problem.ts";
import { Root } from "../../engine/files/root.ts";
import { spawn } from "../../engine/run/process.ts";
import { isTestCode, LOCK, PROJECT } from "../support/inventory.ts";

const SOURCE_FOLDERS = [
  "_plugins",
  "_includes",
  "browser",
  "engine",
  "cli",
  "bench",
  "tests/tasks",
  "examples",
];

/** Checked where Lume resolves, by tests/slow/lume/. */
const NEEDS_LUME = /^_plugins\/lume(\/|\.ts$)/;

const root = new Root(PROJECT);

const candidates = SOURCE_FOLDERS.flatMap((folder) => root.list(folder))
  .filter((file) =>
    /\.tsx?$/.test(file) && !isTestCode(file) && !NEEDS_LUME.test(file)
  );
const examples = loadExamples(
  root,
  candidates.filter((file) => file.startsWith("examples/")),
);

/** The build checks these, with the examples' own lock file. */
function isSpecial(file: string): boolean {
  const example = examples.get(file);
  if (example instanceof ProblemError) throw example;
  return example !== undefined &&
    (example.words.includes("type-error") || example.config !== undefined);
}

const source = candidates.filter((file) => !isSpecial(file));

// Apart, so that the browser's globals do not hide a mistake in other code.
const parts = Map.groupBy(
  source,
  (file) => /^(examples|browser)\//.exec(file)?.[1],
);

for (
  const args of [
    ["fmt", "--check"],
    ["lint"],
    ...[...parts.values()].map((
      files,
    ) => ["check", "--quiet", LOCK, "--frozen", ...files]),
  ]
) {
  const { success } = await spawn(Deno.execPath(), {
    args,
    cwd: PROJECT,
  }).status;
  if (!success) Deno.exitCode = 1;
}
