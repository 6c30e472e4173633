import ts from "../deps/typescript.js";
import type { Example } from "../example/example.ts";
import type { Installation } from "../example/install.ts";
import {
  denoDeclarations,
  nodeDeclarations,
  withoutNodeConsole,
} from "./globals.ts";
import { compilerOptions } from "./options.ts";
import { PackageTypes, resolutions } from "./package_types.ts";
import {
  RAW_TYPES,
  resolveFile,
  resolveRaw,
  typesSpecifier,
} from "./resolve.ts";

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
  if (path.startsWith(BOOK)) return texts.get(path);
  const text = RAW_TYPES[path] ?? ts.sys.readFile(path);
  return text && withoutNodeConsole(path, text);
}

function resolve(
  literal: ts.StringLiteralLike,
  from: ts.SourceFile,
): ts.ResolvedModuleFull | undefined {
  if (!from.fileName.startsWith(BOOK)) {
    const mode = ts.getModeForUsageLocation(from, literal, options);
    return packages?.fromPackage(literal.text, from.fileName, mode);
  }
  const specifier = typesSpecifier(literal, from);
  const target = npmImports.get(specifier);
  return resolveRaw(literal, from) ??
    (target
      ? packages?.fromExample(target)
      : resolveFile(specifier, from.fileName, texts));
}

/**
 * The service drops a file that one program leaves out, and parses it again for
 * the next. Node's and packages' declarations come and go, so they are kept.
 */
const registry = ts.createDocumentRegistry(
  true,
  BOOK,
  ts.JSDocParsingMode.ParseForTypeInfo,
);
const release = registry.releaseDocumentWithKey as (...args: unknown[]) => void;
registry.releaseDocumentWithKey = (path: string, ...rest: unknown[]): void => {
  if (path.startsWith(BOOK)) release(path, ...rest);
};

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
  getModuleResolutionCache: () => resolutions,
  // The same import may stand for another package in the next program.
  hasInvalidatedResolutions: () => true,
  useCaseSensitiveFileNames: () => true,
} as ts.LanguageServiceHost, registry);

/** Points the service at examples that all have the first one's settings. */
export function serviceFor(
  examples: Example[],
  withNode: boolean,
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
    ...nodeDeclarations(withNode),
    ...examples.map(({ path }) => BOOK + path),
  ];
  version++;
  return service;
}
