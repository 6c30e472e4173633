import ts from "../../engine/deps/typescript.js";
import { decoratorsOf } from "../../engine/example/config.ts";
import { type Example, languageOf } from "../../engine/example/example.ts";
import type { Feature } from "../../engine/portability/compilers.ts";

/** What an example uses that not every compiler has. */
export function featureOf({ words, files }: Example): Feature | undefined {
  const decorators = decoratorsOf(words);
  if (decorators === "metadata") return "emitted types";
  const onParameter = decorators === "legacy" &&
    Object.entries(files).some(([path, text]) =>
      languageOf(path) === "ts" &&
      decoratesParameter(
        ts.createSourceFile(path, text, ts.ScriptTarget.Latest),
      )
    );
  return onParameter ? "parameter decorators" : undefined;
}

function decoratesParameter(node: ts.Node): boolean {
  if (ts.isParameter(node) && ts.getDecorators(node)?.length) return true;
  return ts.forEachChild(node, decoratesParameter) ?? false;
}
