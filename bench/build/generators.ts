// The two generators, each set up with the same generated book.

import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { removeQuietly, writeFiles } from "../../engine/files/scratch.ts";
import { bookFiles, example, examplePath } from "./book.ts";
import { type Job, seconds, start } from "./measure.ts";

export const VITEPRESS = "vitepress@1.6.4";
const CLI = fileURLToPath(import.meta.resolve("../../cli/main.ts"));

export interface Generator {
  build: Job;
  /** Removes all that an earlier build left. */
  clean(): void;
}

export async function vitepress(
  cwd: string,
  chapters: number,
): Promise<Generator> {
  writeFiles(cwd, [
    ...bookFiles(chapters, (path) => `<<< ${path}`),
    ["package.json", '{ "type": "module" }'],
  ]);
  await seconds({ command: "npm", args: ["install", VITEPRESS], cwd });
  return {
    build: {
      command: "node",
      args: ["node_modules/vitepress/bin/vitepress.js", "build", "docs"],
      cwd,
    },
    clean: () => removeQuietly(join(cwd, "docs/.vitepress")),
  };
}

export class Unwrapped implements Generator {
  readonly build: Job;
  readonly #root: string;
  #edits = 1_000_000;

  constructor(root: string, chapters: number) {
    writeFiles(root, bookFiles(chapters, (path) => `[!example](${path})`));
    this.#root = root;
    this.build = this.#job("build");
  }

  clean(): void {
    for (const folder of ["_site", "_cache"]) {
      removeQuietly(join(this.#root, folder));
    }
  }

  /** Saves a new version of one example, and returns text of its output. */
  edit(): string {
    writeFiles(this.#root, [[examplePath(0, 0), example(++this.#edits)]]);
    return `total-${this.#edits}`;
  }

  /**
   * Seconds from each of several saves until a reader has the new page: told to
   * reload, as a browser is, and then fetching it.
   */
  async serveSeconds(saves: number): Promise<number[]> {
    const server = start(this.#job("serve", "--port", "0"));
    const log = server.stdout.pipeThrough(new TextDecoderStream()).getReader();
    const nextLine = async (): Promise<string> =>
      (await log.read()).value ?? "";
    try {
      const url = /http:\S+/.exec(await nextLine())![0];
      await nextLine();
      const socket = new WebSocket(`${url}.reload`);
      const reload = (): Promise<unknown> =>
        new Promise((resolve) => socket.onmessage = resolve);
      await reload();

      const times: number[] = [];
      while (times.length < saves) {
        // An author takes a moment between saves.
        await new Promise((resolve) => setTimeout(resolve, 3000));
        const startedAt = performance.now();
        const output = this.edit();
        await reload();
        const page = await (await fetch(`${url}chapter-0/`)).text();
        times.push((performance.now() - startedAt) / 1000);
        if (!page.includes(output)) {
          throw new Error(`The page lacks ${output}.`);
        }
        await nextLine();
      }
      socket.close();
      return times;
    } finally {
      server.kill("SIGINT");
      await server.status;
    }
  }

  #job(...args: string[]): Job {
    return {
      command: Deno.execPath(),
      args: ["run", "-A", CLI, ...args],
      cwd: this.#root,
    };
  }
}
