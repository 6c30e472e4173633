import ts from "../deps/typescript.ts";
import type { Example } from "../example/example.ts";
import { resolveLink } from "../files/root.ts";
import type { CompileError } from "./analysis.ts";
import {
  denoDeclarations,
  needsNodeTypes,
  nodeDeclarations,
} from "./globals.ts";

/** The folder that the examples seem to be in. Nothing is read from it. */
export const BOOK = "/unwrapped-book/";
const DENO_TYPES = "/unwrapped-types/deno.d.ts";

/** Deno's defaults. */
const OPTIONS: ts.CompilerOptions = {
  allowImportingTsExtensions: true,
  allowJs: true,
  isolatedModules: true,
  lib: ["lib.esnext.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  noEmit: true,
  noImplicitOverride: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  strict: true,
  target: ts.ScriptTarget.ESNext,
  types: [],
};

const denoTypes = denoDeclarations();
let options = OPTIONS;
let roots: string[] = [];
let texts = new Map<string, string>();
let version = 0;

function read(path: string): string | undefined {
  if (path === DENO_TYPES) return denoTypes;
  return path.startsWith(BOOK) ? texts.get(path) : ts.sys.readFile(path);
}

function resolve(
  specifier: string,
  from: string,
): ts.ResolvedModuleWithFailedLookupLocations {
  const path = specifier.startsWith(".") ? resolveLink(from, specifier) : "";
  const extension = path.match(/(\.d)?\.\w+$/)?.[0] ?? "";
  return {
    resolvedModule: texts.has(path)
      ? { resolvedFileName: path, extension }
      : undefined,
  };
}

/** One service for the thread's life, so that libraries are parsed only once. */
const service = ts.createLanguageService({
  jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
  getCompilationSettings: () => options,
  getCurrentDirectory: () => BOOK,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getProjectVersion: () => String(version),
  getScriptFileNames: () => roots,
  getScriptVersion: (path) => texts.get(path) ?? "",
  getScriptSnapshot: (path) => {
    const text = read(path);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
  fileExists: (path) =>
    path.startsWith(BOOK) ? texts.has(path) : ts.sys.fileExists(path),
  readFile: read,
  resolveModuleNameLiterals: (literals, from) =>
    literals.map(({ text }) => resolve(text, from)),
  useCaseSensitiveFileNames: () => true,
});

/** Points the service at examples that all have the first one's settings. */
export function serviceFor(examples: Example[]): ts.LanguageService {
  const [first] = examples;
  options = first.words.includes("legacy")
    ? { ...OPTIONS, experimentalDecorators: true }
    : OPTIONS;
  texts = new Map(
    examples.flatMap(({ files }) => Object.entries(files))
      .map(([path, text]) => [BOOK + path, text]),
  );
  roots = [
    DENO_TYPES,
    ...nodeDeclarations(needsNodeTypes(first)),
    ...examples.map(({ path }) => BOOK + path),
  ];
  version++;
  return service;
}

/** The errors in an example and in all it imports. */
export function compileErrors(
  service: ts.LanguageService,
  { files }: Example,
): CompileError[] {
  const program = service.getProgram()!;
  return Object.keys(files).flatMap((path) => {
    const source = program.getSourceFile(BOOK + path);
    if (!source) return [];
    const syntactic = program.getSyntacticDiagnostics(source);
    const diagnostics: readonly ts.Diagnostic[] = syntactic.length > 0
      ? syntactic
      : program.getSemanticDiagnostics(source);
    return diagnostics.map((diagnostic) => describe(diagnostic, source, path));
  });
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
