// `deno task test:update [path…]`: records the output of the examples again,
// and rewrites the configuration that is derived from their headers.

import "../../cli/lifetime.ts";
import { join } from "node:path";
import { updateRecords } from "../../cli/records.ts";
import { errorText } from "../../cli/report.ts";
import { Problems } from "../../engine/base/problem.ts";
import { Runtimes } from "../../engine/run/runtimes.ts";
import { generatedConfig } from "../support/deno_config.ts";
import { isSelected, PROJECT, takeInventory } from "../support/inventory.ts";
import { projectPath } from "./paths.ts";

const paths = Deno.args.map(projectPath);
const { examples, run } = takeInventory(
  new Runtimes({ hovers: false }),
  PROJECT,
  paths,
);
const selected = run.filter((path) => isSelected(path, paths));
const problems = new Problems();
const embedded = new Map(selected.map((path) => [path, undefined]));
console.log(await updateRecords(examples, embedded, problems));
const { root } = examples.context;
const config = problems.attempt(() => generatedConfig(root)) ?? {};
for (const [path, text] of Object.entries(config)) {
  if (root.has(path) && root.text(path) === text) continue;
  Deno.writeTextFileSync(join(root.path, path), text);
  console.log(`Wrote ${path}.`);
}
try {
  problems.throwIfAny();
} catch (error) {
  console.error(errorText(error));
  Deno.exit(1);
}
Deno.exit();
