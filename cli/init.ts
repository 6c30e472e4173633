// `init [DIR]`: starts a book with one chapter, one example and its record.

import { existsSync, globSync, lstatSync } from "node:fs";
import { basename, join } from "node:path";
import { parseJsonc } from "../engine/files/json.ts";
import { Root } from "../engine/files/root.ts";
import { writeFiles } from "../engine/files/scratch.ts";
import { ExampleRunner } from "../engine/run/example_runner.ts";
import {
  currentOutput,
  recordOf,
  updateRecord,
} from "../engine/run/records.ts";
import { Runtimes } from "../engine/run/runtimes.ts";
import { BuildContext } from "../engine/work/context.ts";
import {
  commandLine,
  parseFlags,
  rootFlag,
  shownPath,
  usageError,
  userPath,
} from "./options.ts";

const CHAPTER = "docs/index.md";
const EXAMPLE = "examples/order_total.ts";

const SOURCE = `const prices = [19.99, 5.01, 12.5];
const total = prices.reduce((sum, price) => sum + price, 0);

console.log(\`\${prices.length} items cost \${total.toFixed(2)}\`);
`;

export async function run(args: string[]): Promise<void> {
  const { names: [folder = ".", extra] } = parseFlags(args, {}, true);
  if (extra !== undefined) {
    usageError(`Unexpected argument "${extra}".`, "Name one folder at most.");
  }
  const root = userPath(folder);
  const paths = [CHAPTER, EXAMPLE, recordOf(EXAMPLE)].map((file) =>
    join(root, file)
  );
  const homes = globSync("docs/*", { cwd: root })
    .filter((file) => /^(?:index|readme)\.md$/i.test(basename(file)))
    .map((file) => join(root, file));
  const existing = [...new Set([...homes, ...paths])].filter(exists).map(
    shownPath,
  );
  if (existing.length > 0) {
    usageError(
      `init overwrites nothing, and found ${existing.join(", ")}.`,
      `Name another folder, or embed an example in the chapters that you have and run \`${
        commandLine(`build --update${rootFlag(root)}`)
      }\`.`,
    );
  }
  const title = packageName(root) ?? basename(root);
  try {
    writeFiles(root, [[CHAPTER, chapter(title)], [EXAMPLE, SOURCE]]);
  } catch (error) {
    usageError(
      `A book cannot be started in ${shownPath(root)}: ${
        (error as Error).message
      }`,
      "Name a folder that you may write to.",
    );
  }

  using runtimes = new Runtimes({ hovers: false });
  const examples = new ExampleRunner(
    runtimes,
    new BuildContext({ root, cache: false }),
  );
  await updateRecord(examples, EXAMPLE, await currentOutput(examples, EXAMPLE));

  const flag = rootFlag(root);
  console.log(`${paths.map((path) => `Wrote ${shownPath(path)}\n`).join("")}
To preview the book:       ${commandLine(`serve${flag}`)}
To record new output:      ${commandLine(`build --update${flag}`)}
To compare it, as in CI:   ${commandLine(`build --check${flag}`)}

Keep _site/ and _cache/ out of version control.`);
}

function packageName(root: string): string | undefined {
  for (const file of ["package.json", "deno.json", "deno.jsonc", "jsr.json"]) {
    if (!existsSync(join(root, file))) continue;
    const { name } = parseJsonc<{ name?: unknown }>(
      new Root(root).text(file),
      file,
    );
    if (name && typeof name === "string") return name;
  }
}

function chapter(title: string): string {
  return `# ${title.replace(/[\\`*_<[&#~]/g, "\\$&")}

The build ran this example, and put what it printed below the source.

[!example The total of an order](../${EXAMPLE})
`;
}

/** A symbolic link counts, even if its target is missing. */
function exists(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}
