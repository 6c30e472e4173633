import { PINNED_DENO } from "./pinned_deno.mjs";
import { ProblemError } from "./problem.ts";

let found: string | undefined;

/**
 * The executable of the pinned Deno, for every child process. A task already runs
 * in that Deno, but the Lume plugin runs in the author's.
 */
export function denoPath(): string {
  if (Deno.version.deno === PINNED_DENO) return Deno.execPath();
  // The newest built-in that the engine itself uses.
  if (!("getOrInsert" in Map.prototype)) {
    throw new ProblemError({
      message: `The plugin cannot run in Deno ${Deno.version.deno}.`,
      remedy: "Upgrade to Deno 2.8 or later, as Lume 3.3 also requires.",
    });
  }
  return found ??= findDeno();
}

/**
 * Runs find_deno.ts in its own process, which keeps Deno's npm package out of
 * the author's lock file.
 */
function findDeno(): string {
  const script = import.meta.resolve("./find_deno.ts");
  const { success, stdout, stderr } = new Deno.Command(Deno.execPath(), {
    args: ["run", "-qA", "--no-config", script],
  }).outputSync();
  const decoder = new TextDecoder();
  if (success) return decoder.decode(stdout).trimEnd();
  const [message, remedy] = decoder.decode(stderr).trimEnd().split("\n  Fix: ");
  throw new ProblemError({ message, remedy });
}
