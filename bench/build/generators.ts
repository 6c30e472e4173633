// The two generators, each set up in a folder that holds a book.

import { join } from "node:path";
import config from "../../deno.json" with { type: "json" };
import {
  removeQuietly,
  scratchFolder,
  writeFiles,
} from "../../engine/files/scratch.ts";
import { PROJECT } from "../../engine/work/version.ts";
import { type Job, seconds, secondsUntil } from "./measure.ts";

export const VITEPRESS = "vitepress@1.6.4";

export interface Generator {
  /** Removes all that an earlier build left, and gives the job that builds. */
  coldBuild(): Job;
  /** From starting the server with no cache, until it has sent a chapter. */
  secondsToChapter(name: string, text: string): Promise<number>;
}

let installed: Promise<unknown> | undefined;

/** `cwd` lies in the scratch folder, where VitePress is installed once. */
export async function vitepress(cwd: string): Promise<Generator> {
  const home = scratchFolder();
  writeFiles(home, [["package.json", '{ "type": "module" }']]);
  await (installed ??= seconds({
    command: "npm",
    args: ["install", VITEPRESS],
    cwd: home,
  }));
  const job = (...args: string[]): Job => {
    removeQuietly(join(cwd, "docs/.vitepress"));
    // The pages link to examples and other files that only our site holds.
    writeFiles(cwd, [[
      "docs/.vitepress/config.js",
      "export default { ignoreDeadLinks: true };",
    ]]);
    const bin = join(home, "node_modules/vitepress/bin/vitepress.js");
    return { command: "node", args: [bin, ...args], cwd };
  };
  return {
    coldBuild: (): Job => job("build", "docs"),
    secondsToChapter: (name, text): Promise<number> =>
      secondsUntil(
        job("dev", "docs", "--host", "127.0.0.1"),
        // Its page is an empty shell, and the chapter comes as a module.
        async (url) =>
          await has(`${url}${name}`, "<script") &&
          has(`${url}${name}.md`, text),
      ),
  };
}

export class Unwrapped implements Generator {
  readonly root: string;
  readonly #env: Job["env"];

  constructor(root: string, env?: Job["env"]) {
    this.root = root;
    this.#env = env;
  }

  coldBuild(): Job {
    this.#clean();
    return this.job("build");
  }

  secondsToChapter(name: string, text: string): Promise<number> {
    this.#clean();
    return secondsUntil(
      this.job("serve", "--port", "0"),
      async (url) =>
        await has(`${url}${name}/`, text) &&
        has(`${url}unwrapped/book.css`, "{"),
    );
  }

  /** What `deno task` would start. */
  job(task: "build" | "serve", ...args: string[]): Job {
    const main = config.tasks[task].replace(/^".*" /, "").split(" ");
    return {
      command: Deno.execPath(),
      args: [...main, ...args, "--root", this.root],
      cwd: PROJECT,
      env: this.#env,
    };
  }

  #clean(): void {
    for (const folder of ["_site", "_cache"]) {
      removeQuietly(join(this.root, folder));
    }
  }
}

async function has(url: string, text: string): Promise<boolean> {
  const response = await fetch(url);
  return (await response.text()).includes(text) && response.ok;
}
