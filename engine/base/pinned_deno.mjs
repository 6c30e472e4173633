// In JavaScript, since the package's launcher also imports it, under Node.

/**
 * The Deno that runs the examples and the tasks. Their output is the book, so it
 * is one exact version. Before raising it past 2.9, note that denoland/deno#35938
 * has `deno check` download TypeScript 7: the sandbox has no network, and our own
 * check follows TypeScript 6.
 */
export const PINNED_DENO = "2.9.6";

/**
 * The npm package that holds Deno for a system, and the executable's name in it.
 * Not the `deno` package, whose launcher writes into its own folder.
 * @param {{ platform: string, arch: string }} system As in Node's `process`.
 * @returns {{ name: string, executable: string }}
 */
export function denoPackage({ platform, arch }) {
  return {
    name: `@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}`,
    executable: platform === "win32" ? "deno.exe" : "deno",
  };
}
