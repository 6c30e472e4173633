import { equal } from "node:assert/strict";
import { mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { findNode } from "../../../cli/portability/behaviour/targets.ts";
import {
  type Files,
  FixtureBook,
  type Outcome,
  outcomeOf,
} from "../../support/book.ts";
import { NODE } from "./chapter.ts";
import { nameOf, packageFolder, USUAL_PINS } from "./install.ts";

const hasNode = await findNode() !== undefined;

/** `Deno.test`, for a test that needs npm to install the tools. */
export function toolTest(name: string, fn: () => Promise<void>): void {
  Deno.test({
    name: hasNode ? name : `${name} (skipped: there is no node on PATH)`,
    ignore: !hasNode,
    fn,
  });
}

/** A reader's project in a temporary folder, with real tools in it. */
export class ToolProject extends FixtureBook {
  /** It has Node and `pins` alone, so that a missing package shows. */
  static async create(files: Files, pins = USUAL_PINS): Promise<ToolProject> {
    const byName = new Map([NODE, ...pins].map((pin) => [nameOf(pin), pin]));
    const folders = await Promise.all(byName.values().map(packageFolder));
    const project = new ToolProject({
      "package.json": '{ "type": "module" }',
      ...files,
    });
    byName.keys().forEach((name, i) => project.#add(name, folders[i]));
    return project;
  }

  /** Runs a shell command, with the tools first on its PATH. */
  run(command: string): Promise<Outcome> {
    const bin = join(this.root, "node_modules", ".bin");
    return outcomeOf(
      new Deno.Command("sh", {
        // npx would only find the same program, a second later.
        args: ["-c", command.replace(/^npx /, "")],
        cwd: this.root,
        env: {
          PATH: [bin, dirname(Deno.execPath()), Deno.env.get("PATH")]
            .join(delimiter),
          NO_COLOR: "1",
          TMPDIR: this.outside,
          // No tool may report home, or install what it finds missing.
          DO_NOT_TRACK: "1",
          NEXT_TELEMETRY_DISABLED: "1",
          DENO_NO_UPDATE_CHECK: "1",
          npm_config_offline: "true",
        },
        stdin: "null",
        stdout: "piped",
        stderr: "piped",
      }).spawn(),
    );
  }

  /** What a command that must not fail prints. */
  async succeed(command: string): Promise<string> {
    const { code, stdout, stderr } = await this.run(command);
    equal(code, 0, stdout + stderr);
    return stdout;
  }

  #add(name: string, folder: string): void {
    this.#link(name, folder);
    for (const [command, path] of Object.entries(programsOf(name, folder))) {
      this.#link(`.bin/${command}`, join(folder, path));
    }
  }

  #link(name: string, target: string): void {
    const path = join(this.root, "node_modules", name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(target, path);
  }
}

function programsOf(name: string, folder: string): Record<string, string> {
  if (name === "bun") {
    // Its install script, which is not run, would copy this file into place.
    const [platform] = readdirSync(join(folder, "../@oven")).sort();
    return { bun: `../@oven/${platform}/bin/bun` };
  }
  const { bin = {} } = JSON.parse(
    Deno.readTextFileSync(join(folder, "package.json")),
  );
  return typeof bin === "string" ? { [name.split("/").at(-1)!]: bin } : bin;
}
