import { transform, version } from "../../deps/esbuild.ts";
import type { Compiler, Source } from "../compilers.ts";

export const compiler: Compiler = {
  name: "esbuild",
  version,
  lacks: ["emitted types"],

  async compile({ path, text, decorators }: Source): Promise<string> {
    const experimentalDecorators = decorators !== "standard";
    const { code } = await transform(text, {
      sourcefile: path,
      loader: "ts",
      // For esnext, the default, esbuild would leave the decorators in place.
      target: "es2022",
      // It renames a function or class whose name is also used further out.
      keepNames: true,
      tsconfigRaw: { compilerOptions: { experimentalDecorators } },
    });
    return code;
  },
};
