import { transform, version } from "../../deps/esbuild.ts";
import type { Compiler, Source } from "../compilers.ts";

export const compiler: Compiler = {
  name: "esbuild",
  version,

  async compile({ path, text, legacy }: Source): Promise<string> {
    const { code } = await transform(text, {
      sourcefile: path,
      loader: "ts",
      // For esnext, the default, esbuild would leave the decorators in place.
      target: "es2022",
      // It renames a function or class whose name is also used further out.
      keepNames: true,
      tsconfigRaw: { compilerOptions: { experimentalDecorators: legacy } },
    });
    return code;
  },
};
