import { DENO_RUNTIME } from "../../../engine/run/command.ts";

/** A program that runs `node:test` files and reports in TAP. */
export interface Host {
  /** `Node 20.20.2` */
  label: string;
  command: string;
  args: string[];
}

/** One way to compile and run the behaviour tests. */
export interface Target {
  /** A compiler's name. Without one, Deno compiles the tests itself. */
  compiler?: string;
  /** Absent if Node is wanted and there is none. */
  host?: Host;
}

const DENO: Host = {
  label: DENO_RUNTIME,
  command: Deno.execPath(),
  args: ["test", "--no-check", "--no-lock", "--no-prompt", "--reporter=tap"],
};

export async function findTargets(): Promise<Target[]> {
  const node = await findNode();
  return [
    { host: DENO },
    ...["tsc", "esbuild", "Babel"].map((compiler) => ({
      compiler,
      host: DENO,
    })),
    ...["tsc", "esbuild"].map((compiler) => ({ compiler, host: node })),
  ];
}

/** The `node` on PATH. Where there is none, `deno task` offers Deno as one. */
export async function findNode(): Promise<Host | undefined> {
  try {
    const { stdout } = await new Deno.Command("node", {
      args: ["-p", "process.versions.deno ? '' : process.versions.node"],
    }).output();
    const version = new TextDecoder().decode(stdout).trim();
    if (!version) return undefined;
    const args = ["--test", "--test-reporter=tap"];
    return { label: `Node ${version}`, command: "node", args };
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    throw error;
  }
}
