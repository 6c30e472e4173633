// Fixture books in temporary folders, and the commands run on them.

import { equal } from "node:assert/strict";
import { join } from "node:path";
import { Root } from "../../engine/files/root.ts";
import { removeQuietly, writeFiles } from "../../engine/files/scratch.ts";
import { LOCK, PROJECT } from "./inventory.ts";

export type Files = Record<string, string | Uint8Array>;

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
}

/** A book on disk, which is removed at the end of a `using` block. */
export class FixtureBook implements Disposable {
  /** A folder around the root, for files that must lie outside it. */
  readonly outside = Deno.realPathSync(
    Deno.makeTempDirSync({ prefix: "fixture-" }),
  );
  readonly root: string;

  constructor(files: Files, name = "book") {
    this.root = join(this.outside, name);
    this.write(files);
  }

  write(files: Files): void {
    writeFiles(this.root, Object.entries(files));
  }

  read(path: string): string {
    return Deno.readTextFileSync(join(this.root, path));
  }

  /** Every file in a folder of the book, as bytes in a string. */
  snapshot(folder = "_site"): Record<string, string> {
    const root = new Root(join(this.root, folder));
    const decoder = new TextDecoder("latin1");
    return Object.fromEntries(
      root.list(".").map((file) => [file, decoder.decode(root.bytes(file))]),
    );
  }

  /** Starts `deno task <command> --root <this book> <args>`. */
  start(command: string, ...args: string[]): Deno.ChildProcess {
    return startDeno(
      ["run", "-A", "cli/main.ts", command, "--root", this.root, ...args],
      { TMPDIR: this.outside },
    );
  }

  build(...args: string[]): Promise<Outcome> {
    return outcomeOf(this.start("build", ...args));
  }

  [Symbol.dispose](): void {
    removeQuietly(this.outside);
  }
}

interface DenoOptions {
  /** The project's folder, by default. */
  cwd?: string;
  env?: Record<string, string>;
  stdin?: "null" | "piped";
  signal?: AbortSignal;
}

/** Starts Deno with exactly these arguments, and its output piped, in no colour. */
export function spawnDeno(
  args: string[],
  { env, ...options }: DenoOptions = {},
): Deno.ChildProcess {
  return new Deno.Command(Deno.execPath(), {
    args,
    cwd: PROJECT,
    env: { NO_COLOR: "1", ...env },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    ...options,
  }).spawn();
}

/** Runs Deno to its end, with exactly these arguments. */
export function runDeno(
  args: string[],
  options?: DenoOptions,
): Promise<Outcome> {
  return outcomeOf(spawnDeno(args, options));
}

/** The standard output of a Deno command, which must succeed. */
export async function denoOutput(
  args: string[],
  options?: DenoOptions,
): Promise<string> {
  const { code, stdout, stderr } = await runDeno(args, options);
  equal(code, 0, stdout + stderr);
  return stdout;
}

/** Starts the project's own code: `run` and `test` get the project's lock file. */
export function startDeno(args: string[], env = {}): Deno.ChildProcess {
  const isLocked = ["run", "test"].includes(args[0]);
  return spawnDeno(isLocked ? args.toSpliced(1, 0, LOCK) : args, { env });
}

/** An environment with another user's cache, but with this one's downloads. */
export function withUserCache(folder: string): Record<string, string> {
  const { stdout } = new Deno.Command(Deno.execPath(), {
    args: ["info", "--json"],
    cwd: PROJECT,
  }).outputSync();
  const { denoDir } = JSON.parse(new TextDecoder().decode(stdout));
  return { XDG_CACHE_HOME: folder, DENO_DIR: denoDir };
}

export async function outcomeOf(child: Deno.ChildProcess): Promise<Outcome> {
  const { code, stdout, stderr } = await child.output();
  const decoder = new TextDecoder();
  return {
    code,
    stdout: decoder.decode(stdout),
    stderr: decoder.decode(stderr),
  };
}
