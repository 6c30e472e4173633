import { decoratorsOf } from "../example/config.ts";
import { type Example, languageOf } from "../example/example.ts";
import { findImports } from "../example/imports.ts";
import { resolveLink } from "../files/root.ts";
import type { Compiler, Source } from "./compilers.ts";

/** A compiler refused a file. The message is the compiler's own. */
export class CompileError extends Error {
  override name = "CompileError";
}

/** Many examples import the same helpers. Each path keeps its latest text. */
const latest = new Map<string, { text: string; code: Promise<string> }>();

/**
 * The example as `.js` files, one for each module. Deno hands those to V8 as
 * they are, so a decorator that survived would be a syntax error rather than
 * be compiled by Deno after all.
 */
export async function compileExample(
  compiler: Compiler,
  example: Example,
): Promise<Example> {
  const decorators = decoratorsOf(example.words);
  const files: Example["files"] = {};
  for (const [path, text] of Object.entries(example.files)) {
    files[compiledPath(example, path)] = ["ts", "js"].includes(languageOf(path))
      ? relink(
        await compile(compiler, { path, text, decorators }),
        path,
        example,
      )
      : text;
  }
  const path = compiledPath(example, example.path);
  const resolved = example.resolved && Object.fromEntries(
    Object.entries(example.resolved).map(([file, targets]) => [
      compiledPath(example, file),
      Object.fromEntries(
        Object.entries(targets).map(([specifier, { code }]) => [
          specifier,
          { code: code && compiledPath(example, code) },
        ]),
      ),
    ]),
  );
  return { ...example, path, language: "js", files, resolved };
}

/** `a.js` for `a.ts`, or `a.ts.js` if the example has an `a.js` of its own. */
export function compiledPath({ files }: Example, path: string): string {
  if (languageOf(path) !== "ts" || !(path in files)) return path;
  const usual = path.replace(/ts$/i, "js");
  return usual in files ? `${path}.js` : usual;
}

function compile(compiler: Compiler, source: Source): Promise<string> {
  const key = JSON.stringify([compiler.name, source.path, source.decorators]);
  if (latest.get(key)?.text !== source.text) {
    const code = compiler.compile(source).catch((error: Error) => {
      throw new CompileError(error.message, { cause: error });
    });
    latest.set(key, { text: source.text, code });
  }
  return latest.get(key)!.code;
}

/** Points a module's imports at the compiled files. */
function relink(code: string, path: string, example: Example): string {
  const imports = findImports(code)
    .filter(({ isLexed, specifier }) => isLexed && specifier.startsWith("."))
    .sort((a, b) => b.offset - a.offset);
  for (const { specifier, offset } of imports) {
    const target = resolveLink(path, specifier);
    const ending = compiledPath(example, target).slice(target.length - 2);
    const rest = code.slice(offset).replace(/..(?=[?#"'`])/, ending);
    if (languageOf(target) === "ts" && target in example.files) {
      code = code.slice(0, offset) + rest;
    }
  }
  return code;
}
