// Prints the path of the pinned Deno, which it fetches from npm if this Deno is
// another version. Each task starts with `"$(this script)"`, so the task's own
// process is the pinned Deno, with no launcher in between.
//
// This runs on any Deno 2, so it uses only APIs that were stable in 2.0.

import { denoPackage, PINNED_DENO } from "./pinned_deno.mjs";

async function fetchDeno(): Promise<string> {
  // Imported here, so that the pinned Deno need not load Node's modules.
  const { default: process } = await import("node:process");
  const { fileURLToPath } = await import("node:url");
  const { name, executable } = denoPackage(process);
  const manifest = `npm:${name}@${PINNED_DENO}/package.json`;
  await import(manifest, { with: { type: "json" } });
  const path = fileURLToPath(
    new URL(executable, import.meta.resolve(manifest)),
  );
  // Throws on a Linux without glibc, where the task would only say "not found".
  new Deno.Command(path, { args: ["--version"] }).outputSync();
  return path;
}

if (Deno.version.deno === PINNED_DENO) {
  console.log(Deno.execPath());
} else {
  console.error(
    `This is Deno ${Deno.version.deno}, so Unwrapped uses Deno ${PINNED_DENO} from npm.`,
  );
  try {
    console.log(await fetchDeno());
  } catch (error) {
    console.error(
      `Cannot get Deno ${PINNED_DENO}: ${(error as Error).message}\n` +
        `  Fix: Check that Deno can reach the npm registry, for this one download. Or install Deno ${PINNED_DENO}, or write \`npx -y deno@${PINNED_DENO}\` in the place of \`deno\`.`,
    );
    // The task's shell ignores our exit code. Its `false` command fails silently.
    console.log("false");
    Deno.exit(1);
  }
}
