import { createRequire } from "node:module";

/**
 * Loads a CommonJS package, given the address of its manifest. To `import` one,
 * Deno first parses it for its exports: for a compiler, seconds and 100 MiB.
 */
export function requirePackage<T>(manifest: string): T {
  return createRequire(manifest)("./");
}
