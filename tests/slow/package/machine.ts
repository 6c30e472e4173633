// A machine with only Node: a temporary folder, and a PATH with no `deno` on it.

import { equal } from "node:assert/strict";
import { cpSync, existsSync, readdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { removeQuietly } from "../../../engine/files/scratch.ts";
import { outcomeOf, withUserCache } from "../../support/book.ts";
import { PROJECT } from "../../support/inventory.ts";

const FOLDERS = [...new Set(Deno.env.get("PATH").split(delimiter))];
const holds = (tool) => (folder) => existsSync(join(folder, tool));

/** Why the package cannot be tested here, if it cannot. */
export const MISSING_TOOL = ["node", "npm", "git"]
  .find((tool) => !FOLDERS.some(holds(tool)));

export class Machine {
  readonly folder = Deno.realPathSync(
    Deno.makeTempDirSync({ prefix: "machine-" }),
  );
  /** Where the package is installed, in a path with a space in it. */
  readonly project = join(this.folder, "my project");
  readonly #env = {
    PATH: FOLDERS.map((folder) => this.#withoutDeno(folder)).join(delimiter),
    ...withUserCache(join(this.folder, "cache")),
    NO_COLOR: "1",
  };

  constructor() {
    Deno.mkdirSync(this.project);
    Deno.writeTextFileSync(join(this.project, "package.json"), "{}");
  }

  /** The file that `npm pack` makes. */
  async tarball() {
    const printed = await this.#must(
      PROJECT,
      "npm",
      "pack",
      "--silent",
      `--pack-destination=${this.folder}`,
    );
    return join(this.folder, printed.trim());
  }

  /** The URL of a new repository that holds what the work tree does. */
  async gitUrl() {
    const repository = join(this.folder, "repository");
    const files = await this.#must(
      PROJECT,
      "git",
      "ls-files",
      "-z",
      "--cached",
      "--others",
      "--exclude-standard",
    );
    for (
      const file of files.split("\0").filter((file) =>
        file && existsSync(join(PROJECT, file))
      )
    ) {
      cpSync(join(PROJECT, file), join(repository, file));
    }
    const identity = [
      "user.name=test",
      "user.email=test@example.com",
      "commit.gpgsign=false",
    ]
      .flatMap((setting) => ["-c", setting]);
    await this.#must(repository, "git", "init");
    await this.#must(repository, "git", "add", ".");
    await this.#must(
      repository,
      "git",
      ...identity,
      "commit",
      "--no-verify",
      "-m",
      "All",
    );
    return `git+${pathToFileURL(repository)}`;
  }

  async install(source, ...flags) {
    await this.#must(
      this.project,
      "npm",
      "install",
      "--ignore-scripts",
      "--no-audit",
      "--prefer-offline",
      ...flags,
      source,
    );
  }

  /** Starts the installed command. */
  start(cwd, ...args) {
    return this.#spawn(
      cwd,
      join(this.project, "node_modules/.bin/unwrapped"),
      args,
    );
  }

  run(cwd, ...args) {
    return outcomeOf(this.start(cwd, ...args));
  }

  /** Everything that npm installed, with the time it was last changed. */
  installed() {
    const modules = join(this.project, "node_modules");
    return ["", ...readdirSync(modules, { recursive: true })].sort()
      .map((path) =>
        `${path} ${Deno.lstatSync(join(modules, path)).mtime.getTime()}`
      );
  }

  [Symbol.dispose]() {
    removeQuietly(this.folder);
  }

  /** A folder of programs, or links to all but one of them. */
  #withoutDeno(folder) {
    if (!holds("deno")(folder)) return folder;
    const links = Deno.makeTempDirSync({ dir: this.folder });
    for (const name of readdirSync(folder).filter((name) => name !== "deno")) {
      Deno.symlinkSync(join(folder, name), join(links, name));
    }
    return links;
  }

  async #must(cwd, tool, ...args) {
    const { code, stdout, stderr } = await outcomeOf(
      this.#spawn(cwd, tool, args),
    );
    equal(code, 0, `${tool} ${args.join(" ")}\n${stderr}`);
    return stdout;
  }

  #spawn(cwd, command, args) {
    return new Deno.Command(command, {
      args,
      cwd,
      env: this.#env,
      stdin: "null",
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  }
}
