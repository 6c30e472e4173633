// What Deno's own commands find with no flags, and the commands that pages print.

import { deepEqual, equal, ok } from "node:assert/strict";
import { DENO_DEFAULTS } from "../../engine/example/discovery.ts";
import { loadExample } from "../../engine/example/example.ts";
import { Root } from "../../engine/files/root.ts";
import { readerCommand } from "../../engine/run/command.ts";
import { FixtureBook } from "../support/book.ts";
import { generatedConfig } from "../support/deno_config.ts";
import { PROJECT } from "../support/inventory.ts";

const root = new Root(PROJECT);

Deno.test("the generated configuration is current", () => {
  for (const [path, text] of Object.entries(generatedConfig(root))) {
    ok(
      root.text(path) === text,
      `${path} is out of date with the examples' headers or import map. Run \`deno task test:update examples/config\`.`,
    );
  }
});

Deno.test("JSX is set in each file, since compilerOptions in deno.json would hide tsconfig.json", () => {
  equal(JSON.parse(root.text("deno.json")).compilerOptions, undefined);
  const [pin] = /npm:preact@[\d.]+/.exec(root.text("engine/deps/preact.ts"));
  const unset = ["browser", "_includes"].flatMap((folder) => root.list(folder))
    .filter((file) => file.endsWith(".tsx"))
    .filter((file) =>
      !root.text(file).includes(`/** @jsxImportSource ${pin} */`)
    );
  deepEqual(
    unset,
    [],
    `Copy the two @jsx comments, with ${pin}, from another .tsx file.`,
  );
});

const LEGACY = { compilerOptions: { experimentalDecorators: true } };
const LIST = {
  compilerOptions: { ...DENO_DEFAULTS, ...LEGACY.compilerOptions },
};
const SHARED = { importMap: "config/imports.json", lock: "config/deno.lock" };
const LAYOUT = {
  "deno.json": {},
  "tsconfig.json": {
    include: [],
    references: [{ path: "examples/list.json" }],
  },
  "examples/deno.json": SHARED,
  "examples/tsconfig.json": {
    include: [],
    references: [{ path: "list.json" }],
  },
  "examples/list.json": { ...LIST, include: ["a.ts"] },
  "examples/config/legacy.json": { ...LEGACY, importMap: "imports.json" },
  "examples/config/imports.json": { imports: { b: "npm:b@1.0.0" } },
};
const RUN = "// example: legacy\n";
const CHECK = "// example: legacy, type-error\n";
const IMPORT = 'import "b";\n';
const FLAGS = "--quiet --config examples/config/legacy.json ";

for (
  const [situation, source, changes, start] of [
    ["is listed", RUN + IMPORT, {}, "run "],
    ["is listed, and checked", CHECK, {}, "check "],
    ["is checked with packages", CHECK + IMPORT, {}, `check ${FLAGS}`],
    ["is not listed", RUN, {
      "examples/list.json": { ...LIST, include: ["other.ts"] },
    }, `run ${FLAGS}`],
    ["is listed without `strict`", RUN, {
      "examples/list.json": { ...LEGACY, include: ["a.ts"] },
    }, `run ${FLAGS}`],
    ["is listed where Deno ignores it", RUN, {
      "examples/deno.json": { compilerOptions: { strict: true } },
    }, `run ${FLAGS}`],
    ["would get no lock file", RUN + IMPORT, {
      "examples/deno.json": { ...SHARED, lock: false },
    }, `run ${FLAGS}`],
    ["has an ordinary tsconfig.json", RUN, {
      "examples/tsconfig.json": LEGACY,
    }, `run ${FLAGS}`],
  ]
) {
  Deno.test(`the command of a legacy example that ${situation}`, () => {
    const files = Object.entries({ ...LAYOUT, ...changes })
      .map(([path, value]) => [path, JSON.stringify(value)]);
    using book = new FixtureBook({
      ...Object.fromEntries(files),
      "examples/a.ts": source,
    });
    equal(
      readerCommand(loadExample(new Root(book.root), "examples/a.ts")),
      `deno ${start}examples/a.ts`,
    );
  });
}
