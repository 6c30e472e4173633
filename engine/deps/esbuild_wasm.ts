export * from "npm:esbuild-wasm@0.28.2/esm/browser.js";

export const WASM_URL: string = /* @__PURE__ */ import.meta.resolve(
  "npm:esbuild-wasm@0.28.2/esbuild.wasm",
);
