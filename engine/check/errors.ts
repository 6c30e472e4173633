import ts from "../deps/typescript.js";
import type { Example } from "../example/example.ts";
import type { CompileError } from "./analysis.ts";
import { BOOK } from "./program.ts";

/**
 * What `deno check` does not report: rules of Node's module system, and a
 * package without declarations.
 */
const IGNORED = [1203, 1471, 1479, 1543, 2306, 2688, 7016];

/** The errors in an example and in all it imports. */
export function compileErrors(
  service: ts.LanguageService,
  { files }: Example,
): CompileError[] {
  const program = service.getProgram()!;
  return Object.keys(files).flatMap((path) => {
    const source = program.getSourceFile(BOOK + path);
    if (!source) return [];
    return diagnose(program, source)
      .map((found) => describe(found, source, path));
  });
}

function diagnose(
  program: ts.Program,
  source: ts.SourceFile,
): readonly ts.Diagnostic[] {
  const syntactic = program.getSyntacticDiagnostics(source);
  if (syntactic.length > 0) return syntactic;
  return program.getSemanticDiagnostics(source).filter((found) =>
    !IGNORED.includes(found.code) && !onlyDenoKnows(found, source)
  );
}

/** Deno's own libraries are loaded anyway, and it finds these modules itself. */
function onlyDenoKnows(
  { code, start = 0 }: ts.Diagnostic,
  { text }: ts.SourceFile,
): boolean {
  const place = text.slice(start, start + 6);
  return [2726, 2727].includes(code)
    ? place.startsWith("deno.")
    : [2307, 2882].includes(code) && /^.data:/.test(place);
}

function describe(
  { code, messageText, start = 0, length = 1 }: ts.Diagnostic,
  source: ts.SourceFile,
  file: string,
): CompileError {
  const { line, character } = source.getLineAndCharacterOfPosition(start);
  const text = source.text.slice(start - character).split("\n", 1)[0];
  const width = Math.max(1, Math.min(length, text.length - character));
  const indent = text.slice(0, character).replace(/[^\t]/g, " ");
  const message = ts.flattenDiagnosticMessageText(messageText, "\n");
  return {
    file,
    line: line + 1,
    message: `TS${code}: ${message.replaceAll(BOOK, "")}`,
    excerpt: `${text}\n${indent}${"~".repeat(width)}`,
  };
}
