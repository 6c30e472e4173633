// `deno task test:update [path…]`: records the output of the examples again.

import { join } from "node:path";
import { count, errorText } from "../../cli/report.ts";
import { Problems } from "../../engine/base/problem.ts";
import { Runtimes } from "../../engine/run/runtimes.ts";
import {
  currentOutput,
  isSelected,
  recordOf,
  takeInventory,
} from "../support/inventory.ts";
import { mismatch } from "../support/records.ts";
import { projectPath } from "./paths.ts";

const paths = Deno.args.map(projectPath);
const { examples, run } = takeInventory(new Runtimes({ hovers: false }));
const selected = run.filter((path) => isSelected(path, paths));
const problems = new Problems();
let changed = 0;

await Promise.all(selected.map(async (path) => {
  try {
    const output = await currentOutput(examples, path);
    // New numbers in a `varies` output are no reason to touch its record.
    if (!mismatch(examples, path, output)) return;
    Deno.writeTextFileSync(
      join(examples.context.root.path, recordOf(path)),
      output,
    );
    console.log(`Recorded ${recordOf(path)}`);
    changed++;
  } catch (error) {
    problems.absorb(error);
  }
}));

console.log(
  `${count(selected.length, "example")} run, ${
    count(changed, "record")
  } changed.` +
    (changed > 0 ? " Read each before you commit it." : ""),
);
try {
  problems.throwIfAny();
} catch (error) {
  console.error(errorText(error));
  Deno.exit(1);
}
Deno.exit();
