import { existsSync } from "node:fs";
import { join } from "node:path";
import {
  createTwoFilesPatch,
  FILE_HEADERS_ONLY,
} from "../../engine/deps/diff.ts";
import { varies } from "../../engine/example/example.ts";
import type { ExampleRunner } from "../../engine/run/example_runner.ts";
import { maskNumbers } from "../../engine/run/output.ts";
import { recordOf } from "./inventory.ts";

/** How `output` departs from the example's record, or `undefined` if it does not. */
export function mismatch(
  examples: ExampleRunner,
  path: string,
  output: string,
): string | undefined {
  const record = recordOf(path);
  const update = `deno task test:update ${path}`;
  if (!existsSync(join(examples.context.root.path, record))) {
    return `${record} is missing. Record it with \`${update}\`, and read it.`;
  }
  const mask = varies(examples.load(path)) ? maskNumbers : String;
  // Editors strip trailing spaces from a record, and add a blank last line.
  const [recorded, printed] = [
    examples.context.root.text(record, Infinity),
    output,
  ]
    .map((text) => `${mask(text).replace(/[ \t]+$/gm, "").trimEnd()}\n`);
  if (recorded === printed) return undefined;
  const diff = createTwoFilesPatch(
    record,
    "printed now",
    recorded,
    printed,
    "",
    "",
    {
      headerOptions: FILE_HEADERS_ONLY,
    },
  );
  return `${path} no longer prints what ${record} holds.\n\n${diff}\nIf the new output is right, run \`${update}\`.`;
}
