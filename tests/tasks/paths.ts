import { existsSync, globSync } from "node:fs";
import { relative } from "node:path";
import { userPath } from "../../cli/options.ts";
import { toPosix } from "../../engine/files/root.ts";
import { PROJECT } from "../support/inventory.ts";

export const ALL_TESTS: string[] = globSync(
  "{examples,tests}/**/*[_.]test.ts",
  {
    cwd: PROJECT,
  },
)
  .map(toPosix).sort();

/** They need no permissions, and can share one process. */
export const RECIPE_TESTS: string[] = ALL_TESTS
  .filter((file) => /^examples\/recipes\/.+_test\.ts$/.test(file));

/** A path that the user typed, relative to the project. */
export function projectPath(typed: string): string {
  const path = [userPath(typed), typed].find((path) => existsSync(path));
  if (path === undefined) {
    console.error(
      `There is no ${typed}. Name a file or folder in examples/ or tests/.`,
    );
    Deno.exit(1);
  }
  return toPosix(relative(PROJECT, path)) || ".";
}
