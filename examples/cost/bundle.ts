import * as esbuild from "esbuild-wasm/esm/browser.js";

// This build of esbuild runs inside the process, and needs no binary.
const wasm = new URL(import.meta.resolve("esbuild-wasm/esbuild.wasm"));
const wasmModule = await WebAssembly.compile(await Deno.readFile(wasm));
await esbuild.initialize({ wasmModule, worker: false });

// #region bundle
/** The minified ES2022 bundle of a program. */
export async function bundle(source: string, legacy = false): Promise<string> {
  const { outputFiles } = await esbuild.build({
    stdin: { contents: source, loader: "ts" },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: legacy } },
    target: "es2022",
    format: "esm",
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}
// #endregion
