import { parse } from "../deps/es_module_lexer.ts";

/** A module's specifier, and where it stands in the importing file. */
export interface Import {
  specifier: string;
  offset: number;
  /** False if a regular expression found it, which may match inside a comment. */
  isLexed: boolean;
}

/**
 * What the lexer passes over, and a library's source has: `import("./a.ts").A` as
 * a type, `require` in a `.cjs` file, `@ts-types` and `<reference>` comments.
 */
const UNLEXED =
  /(?:\b(?:import|require)\(\s*|@(?:ts|ts-self|deno)-types=|<reference +(?:path|types)=)["']([^"'\n]+)["']/g;

/** For a `.tsx` or `.jsx` example: the lexer throws on JSX such as `<p>a</p>`. */
const STATEMENT = /\b(?:from|import)\s*["']([^"'\n]+)["']/g;

/**
 * The imports of a module, static and dynamic, found without loading a compiler.
 * A missed import cannot give stale output or leak a file: an example runs among
 * the files found and no others, so that import would fail.
 */
export function findImports(source: string): Import[] {
  return [...lex(source), ...guess(source, UNLEXED)];
}

/** The imports of each script among an example's files. */
export function importsOf(
  files: Record<string, string>,
): (Import & { file: string })[] {
  return Object.keys(files).filter(isScript).flatMap((file) =>
    findImports(files[file]).map((found) => ({ ...found, file }))
  );
}

/** The offset of the first `import()` whose path is computed, if there is one. */
export function findComputedImport(source: string): number | undefined {
  try {
    return parse(source)[0].find(({ type, specifier }) =>
      type === "dynamic" && (!specifier || specifier.includes("*"))
    )?.start;
  } catch {
    // The lexer throws on JSX.
    return undefined;
  }
}

export function isScript(path: string): boolean {
  return /\.[cm]?[jt]sx?$/i.test(path);
}

function lex(source: string): Import[] {
  try {
    return parse(source)[0].flatMap(({ specifier, start }) =>
      // A `*` stands for the computed part of a template literal.
      specifier && !specifier.includes("*")
        ? [{ specifier, offset: start, isLexed: true }]
        : []
    );
  } catch {
    // JSX, or a syntax error, which the type check then reports.
    return guess(source, STATEMENT);
  }
}

function guess(source: string, pattern: RegExp): Import[] {
  return [...source.matchAll(pattern)].map(({ 1: specifier, index }) => ({
    specifier,
    offset: index,
    isLexed: false,
  }));
}
