// `deno task test [path…] [flags]`: `deno test` on both cores. With no path it
// leaves out tests/slow/, or with `--slow` runs that alone. A path in examples/
// also selects the examples there, which are no test files.

import "../../cli/lifetime.ts";
import { scratchFolder } from "../../engine/files/scratch.ts";
import { spawn } from "../../engine/run/process.ts";
import { isSelected, LOCK, PROJECT } from "../support/inventory.ts";
import { ALL_TESTS, projectPath, RECIPE_TESTS } from "./paths.ts";

const EXAMPLES_TEST = "tests/book/examples_test.ts";
const SLOW = "tests/slow/";

const args = Deno.args.filter((arg) => arg !== "--slow");
const isFlag = (arg: string, index: number): boolean =>
  arg.startsWith("-") || args[index - 1] === "--filter";
const flags = args.filter(isFlag);
const paths = args.filter((arg, index) => !isFlag(arg, index)).map(projectPath);
const isSlow = Deno.args.includes("--slow");
const examples = paths.filter((path) => /^examples(\/|$)/.test(path));
const files = ALL_TESTS.filter((file) =>
  paths.length > 0
    ? paths.includes(".") || isSelected(file, paths)
    : file.startsWith(SLOW) === isSlow
);
const withRecipes = RECIPE_TESTS.every((file) => files.includes(file));
const modules = [
  ...examples.length > 0 ? [EXAMPLES_TEST] : [],
  ...withRecipes ? ["tests/tasks/recipes.ts"] : [],
  ...files.filter((file) => !withRecipes || !RECIPE_TESTS.includes(file)),
];
if (modules.length === 0) {
  console.error(`There is no test in ${paths.join(" or ")}.`);
  Deno.exit(1);
}
const filter = args.includes("--filter")
  ? args[args.indexOf("--filter") + 1] ?? ""
  : args.find((arg) => arg.startsWith("--filter="))?.replace(/.*?=/, "") ?? "";

const { code } = await spawn(Deno.execPath(), {
  args: [
    ...["test", "-A", "--no-check", "--parallel", LOCK, ...flags],
    ...modules,
    ...["--", ...examples],
  ],
  cwd: PROJECT,
  env: {
    // Deno does not tell a test file which of its tests it is going to run.
    UNWRAPPED_FILTER: filter,
    UNWRAPPED_FIXTURES: scratchFolder(),
  },
}).status;
Deno.exit(code);
