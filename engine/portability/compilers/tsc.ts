import ts from "../../deps/typescript.js";
import type { Compiler, Source } from "../compilers.ts";

export const compiler: Compiler = {
  name: "tsc",
  version: ts.version,
  lacks: [],

  compile({ path, text, decorators }: Source): Promise<string> {
    const { outputText, diagnostics = [] } = ts.transpileModule(text, {
      fileName: path,
      reportDiagnostics: true,
      compilerOptions: {
        // For ESNext, tsc would leave the decorators in place.
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ESNext,
        moduleDetection: ts.ModuleDetectionKind.Force,
        experimentalDecorators: decorators !== "standard",
        emitDecoratorMetadata: decorators === "metadata",
      },
    });
    if (diagnostics.length === 0) return Promise.resolve(outputText);
    const report = ts.formatDiagnostics(diagnostics, {
      getCanonicalFileName: (name: string): string => name,
      getCurrentDirectory: (): string => "",
      getNewLine: (): string => "\n",
    });
    return Promise.reject(new SyntaxError(report));
  },
};
