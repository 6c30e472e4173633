import type { Decorators } from "../example/config.ts";

export type Feature = "emitted types" | "parameter decorators";

/** One module, and the settings for decorators that it is written for. */
export interface Source {
  path: string;
  text: string;
  decorators: Decorators;
}

/** Turns a module into JavaScript with no decorators, or throws its objection. */
export interface Compiler {
  name: string;
  /** As the compiler itself reports it. */
  version: string;
  /** What TypeScript allows, and this compiler is known to leave undone. */
  lacks: Feature[];
  compile(source: Source): Promise<string>;
}

/** The compilers besides Deno's own, in the order that pages show them. */
export async function loadCompilers(): Promise<Compiler[]> {
  // Computed addresses, so that only a book that uses them fetches them.
  const modules: { compiler: Compiler }[] = await Promise.all(
    ["tsc", "esbuild", "babel"]
      .map((name) => import(import.meta.resolve(`./compilers/${name}.ts`))),
  );
  return modules.map(({ compiler }) => compiler);
}

/** `tsc 6.0.3` */
export function compilerLabel({ name, version }: Compiler): string {
  return `${name} ${version}`;
}
