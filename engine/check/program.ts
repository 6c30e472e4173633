import ts from "../deps/typescript.ts";
import type { Example } from "../example/example.ts";
import type { Installation } from "../example/install.ts";
import { resolveLink } from "../files/root.ts";
import type { CompileError } from "./analysis.ts";
import {
  denoDeclarations,
  needsNodeTypes,
  nodeDeclarations,
} from "./globals.ts";
import { compilerOptions } from "./options.ts";
import { PackageTypes } from "./package_types.ts";

/** The folder that the examples seem to be in. Nothing is read from it. */
export const BOOK = "/unwrapped-book/";
const DENO_TYPES = "/unwrapped-types/deno.d.ts";

/** Makes the examples ES modules, as they are for Deno. */
const MANIFEST: [string, string] = [`${BOOK}package.json`, '{"type":"module"}'];

const denoTypes = denoDeclarations();
let options = compilerOptions([]);
let roots: string[] = [];
let texts = new Map<string, string>();
let npmImports = new Map<string, string>();
let packages: PackageTypes | undefined;
let version = 0;

function read(path: string): string | undefined {
  if (path === DENO_TYPES) return denoTypes;
  return path.startsWith(BOOK) ? texts.get(path) : ts.sys.readFile(path);
}

function resolve(
  literal: ts.StringLiteralLike,
  from: ts.SourceFile,
): ts.ResolvedModuleFull | undefined {
  const specifier = literal.text;
  if (!from.fileName.startsWith(BOOK)) {
    const mode = ts.getModeForUsageLocation(from, literal, options);
    return packages?.fromPackage(specifier, from.fileName, mode);
  }
  const target = npmImports.get(specifier);
  if (target) return packages?.fromExample(target);
  const path = specifier.startsWith(".")
    ? resolveLink(from.fileName, specifier)
    : "";
  const extension = path.match(/(\.d)?\.\w+$/)?.[0] ?? "";
  return texts.has(path) ? { resolvedFileName: path, extension } : undefined;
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
  resolveModuleNameLiterals: (literals, _name, _reference, _options, from) =>
    literals.map((literal) => ({ resolvedModule: resolve(literal, from) })),
  // The same import may stand for another package in the next program.
  hasInvalidatedResolutions: () => true,
  useCaseSensitiveFileNames: () => true,
} as ts.LanguageServiceHost);

/** Points the service at examples that all have the first one's settings. */
export function serviceFor(
  examples: Example[],
  installation?: Installation,
): ts.LanguageService {
  const [first] = examples;
  options = compilerOptions(first.words);
  packages = installation && new PackageTypes(installation, options);
  npmImports = new Map(
    examples.flatMap(({ npm }) => Object.entries(npm?.imports ?? {})),
  );
  texts = new Map(
    examples.flatMap(({ files }) => Object.entries(files))
      .map(([path, text]) => [BOOK + path, text]),
  );
  texts.set(...MANIFEST);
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
