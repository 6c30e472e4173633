import { parse } from "../deps/es_module_lexer.ts";

/** A module's specifier, and where it stands in the importing file. */
export interface Import {
  specifier: string;
  offset: number;
  /** False for what may only look like an import, inside a comment. */
  sure: boolean;
}

/** The lexer passes over `import("./x.ts")` where it is a type. */
const IMPORT_CALL = /\bimport\(\s*["']([^"'\n]+)["']/g;

/**
 * The imports of a module, static and dynamic, found without loading a compiler.
 * One that is missed here cannot go stale or leak: an example runs among the
 * files found and no others, so the import would fail.
 */
export function findImports(source: string): Import[] {
  const calls = [...source.matchAll(IMPORT_CALL)].map((match): Import => ({
    specifier: match[1],
    offset: match.index,
    sure: false,
  }));
  return [...lex(source), ...calls];
}

/** The imports of each script among an example's files. */
export function importsOf(
  files: Record<string, string>,
): (Import & { file: string })[] {
  return Object.keys(files).filter(isScript).flatMap((file) =>
    findImports(files[file]).map((found) => ({ ...found, file }))
  );
}

export function isScript(path: string): boolean {
  return /\.m?[jt]s$/i.test(path);
}

function lex(source: string): Import[] {
  try {
    return parse(source)[0].flatMap(({ specifier, start }) =>
      // A `*` stands for the computed part of a template literal.
      specifier && !specifier.includes("*")
        ? [{ specifier, offset: start, sure: true }]
        : []
    );
  } catch {
    // The type check words a syntax error far better than the lexer does.
    return [];
  }
}
