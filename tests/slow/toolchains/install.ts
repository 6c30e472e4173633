// One npm install for every test that needs a real tool. It is over 1 GB, so it
// is kept between runs, and made again only when a pin changes.

import { equal } from "node:assert/strict";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { PROJECT } from "../../support/inventory.ts";
import { PINS } from "./chapter.ts";

const FOLDER = join(PROJECT, "_cache", "toolchains");

export function nameOf(pin: string): string {
  return pin.slice(0, pin.lastIndexOf("@"));
}

/** The first pin of each name. */
export const USUAL_PINS = PINS.filter((pin) =>
  pin === PINS.find((other) => nameOf(other) === nameOf(pin))
);

/** A second version of a package is installed under an alias. */
function aliasOf(pin: string): string {
  return USUAL_PINS.includes(pin) ? nameOf(pin) : pin.replace(/@(?=\d)/, "-");
}

let installed: Promise<void> | undefined;

/** Where a pinned package is, once all are installed. */
export async function packageFolder(pin: string): Promise<string> {
  if (!PINS.includes(pin)) {
    throw new Error(`${pin} is not installed. Add it to tests/deps/tools.ts.`);
  }
  await (installed ??= install());
  return Deno.realPathSync(join(FOLDER, "node_modules", aliasOf(pin)));
}

async function install(): Promise<void> {
  Deno.mkdirSync(FOLDER, { recursive: true });
  // Test files run in parallel.
  using lock = await Deno.open(join(FOLDER, "lock"), {
    create: true,
    write: true,
  });
  await lock.lock(true);

  const manifest = JSON.stringify({
    dependencies: Object.fromEntries(
      PINS.toSorted().map((pin) => [aliasOf(pin), `npm:${pin}`]),
    ),
  });
  const done = join(FOLDER, "installed.json");
  if (existsSync(done) && Deno.readTextFileSync(done) === manifest) return;
  rmSync(done, { force: true });
  Deno.writeTextFileSync(join(FOLDER, "package.json"), manifest);
  const { code, stderr } = await new Deno.Command("npm", {
    args: [
      ...["install", "--prefer-offline", "--no-audit", "--no-fund"],
      ...["--ignore-scripts", "--no-package-lock"],
    ],
    cwd: FOLDER,
  }).output();
  equal(code, 0, new TextDecoder().decode(stderr));
  Deno.writeTextFileSync(done, manifest);
}
