import ts from "../deps/typescript.js";
import type { Word } from "../example/header.ts";

/** Deno's defaults, and what an example's header adds to them. */
export function compilerOptions(words: readonly Word[]): ts.CompilerOptions {
  return {
    allowImportingTsExtensions: true,
    allowJs: true,
    emitDecoratorMetadata: words.includes("metadata"),
    experimentalDecorators: words.includes("legacy"),
    isolatedModules: true,
    jsx: ts.JsxEmit.React,
    lib: ["lib.esnext.d.ts"],
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
    noEmit: true,
    noImplicitOverride: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    strict: true,
    target: ts.ScriptTarget.ESNext,
    types: [],
  };
}
