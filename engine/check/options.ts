import ts from "../deps/typescript.js";
import type { CompilerOptions } from "../example/config.ts";
import { decoratorOptions, type Word } from "../example/words.ts";

/** Deno's defaults, with an example's header words and any options of its project. */
export function compilerOptions(
  words: readonly Word[],
  project: CompilerOptions = {},
): ts.CompilerOptions {
  // This drops what only Deno knows, such as the `deno.ns` library.
  const { options: own } = ts.convertCompilerOptionsFromJson({
    ...project,
    ...project.jsx === "precompile" && { jsx: "react-jsx" },
  }, "/");
  return {
    allowImportingTsExtensions: true,
    allowJs: true,
    ...decoratorOptions(words),
    isolatedModules: true,
    jsx: ts.JsxEmit.React,
    module: ts.ModuleKind.NodeNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    moduleResolution: ts.ModuleResolutionKind.NodeNext,
    noEmit: true,
    noImplicitOverride: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    strict: true,
    target: ts.ScriptTarget.ESNext,
    ...own,
    lib: ["lib.esnext.d.ts", ...own.lib?.filter(Boolean) ?? []],
    types: [],
  };
}
