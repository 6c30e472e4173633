import { NODE_TYPES } from "../deps/node_types.ts";
import ts from "../deps/typescript.js";
import type { Example, Target } from "../example/example.ts";
import type { Installation } from "../example/install.ts";
import { toPosix } from "../files/root.ts";
import {
  denoDeclarations,
  nodeDeclarations,
  withoutNodeConsole,
} from "./globals.ts";
import { compilerOptions } from "./options.ts";
import {
  PackageTypes,
  resolutions,
  resolveInNodeModules,
} from "./package_types.ts";
import {
  AS_COMMON_JS,
  isCommonJs,
  RAW_TYPES,
  resolveFile,
  resolveInstalled,
  resolveRaw,
  resolveRelative,
  typesSpecifier,
} from "./resolve.ts";
import { VIRTUAL_ROOT, virtualPath } from "./virtual_path.ts";

const DENO_TYPES = "/unwrapped-types/deno.d.ts";

const denoTypes = denoDeclarations();
let options = compilerOptions([]);
let roots: string[] = [];
let texts = new Map<string, string>();
let targets = new Map<string, Record<string, Target>>();
let npmImports = new Map<string, string>();
let packages: PackageTypes | undefined;
let nodeModules: Example["nodeModules"];
let version = 0;

function read(path: string): string | undefined {
  if (path === DENO_TYPES) return denoTypes;
  if (path.startsWith(VIRTUAL_ROOT)) return texts.get(path);
  const text = RAW_TYPES[path] ?? ts.sys.readFile(path);
  return text && withoutNodeConsole(path, text);
}

/** Whether a file is in the project's node_modules, or is linked from there. */
function isInstalled(path: string): boolean {
  return nodeModules?.packages.some(({ localPath }) =>
    path.includes("/node_modules/") || path.startsWith(toPosix(localPath))
  ) ?? false;
}

function isManifest(path: string): boolean {
  return path.startsWith(VIRTUAL_ROOT) && path.endsWith("/package.json");
}

function exists(path: string): boolean {
  if (path.startsWith(VIRTUAL_ROOT)) return texts.has(path) || isManifest(path);
  // The project's copy of Node's declarations would clash with ours.
  const isSecondCopy = path.includes("/node_modules/@types/node/") &&
    !path.startsWith(toPosix(NODE_TYPES));
  return !isSecondCopy && ts.sys.fileExists(path);
}

function resolve(
  literal: ts.StringLiteralLike,
  from: ts.SourceFile,
): ts.ResolvedModuleFull | undefined {
  const { fileName } = from;
  if (!fileName.startsWith(VIRTUAL_ROOT)) {
    const mode = ts.getModeForUsageLocation(from, literal, options);
    return nodeModules
      ? resolveInNodeModules(literal.text, fileName, options, mode)
      : packages?.fromPackage(literal.text, fileName, mode);
  }
  const specifier = typesSpecifier(literal, from);
  const { code, types } = targets.get(fileName)?.[literal.text] ?? {};
  const target = types ?? code ?? npmImports.get(specifier);
  return resolveRaw(literal, from) ??
    (target
      ? resolveTarget(target)
      : resolveRelative(specifier, fileName, texts));
}

function resolveTarget(target: string): ts.ResolvedModuleFull | undefined {
  if (target.startsWith("npm:")) return packages?.fromExample(target);
  if (target.startsWith("file:")) return resolveInstalled(target);
  return resolveFile(virtualPath(target), texts);
}

/**
 * The service drops a file that one program leaves out, and parses it again for
 * the next. Node's and packages' declarations come and go, so they are kept.
 */
const registry = ts.createDocumentRegistry(
  true,
  VIRTUAL_ROOT,
  ts.JSDocParsingMode.ParseForTypeInfo,
);
const release = registry.releaseDocumentWithKey as (...args: unknown[]) => void;
registry.releaseDocumentWithKey = (path: string, ...rest: unknown[]): void => {
  if (path.startsWith(VIRTUAL_ROOT)) release(path, ...rest);
};

/** One service for the thread's life, so that libraries are parsed only once. */
const service = ts.createLanguageService({
  jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
  getCompilationSettings: () => options,
  getCurrentDirectory: () => VIRTUAL_ROOT,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getProjectVersion: () => String(version),
  getScriptFileNames: () => roots,
  getScriptVersion: (path) =>
    texts.get(path) ?? (isInstalled(path) ? nodeModules!.stamp : ""),
  getScriptSnapshot: (path) => {
    const text = read(path);
    return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
  },
  fileExists: exists,
  // A made-up package.json makes the examples ES modules, as they are for Deno.
  readFile: (path) => isManifest(path) ? '{"type":"module"}' : read(path),
  resolveModuleNameLiterals: (literals, _name, _reference, _options, from) =>
    literals.map((literal) => ({ resolvedModule: resolve(literal, from) })),
  getModuleResolutionCache: () => resolutions,
  // The same import may stand for another package in the next program.
  hasInvalidatedResolutions: () => true,
  useCaseSensitiveFileNames: () => true,
} as ts.LanguageServiceHost, registry);

/**
 * Sets the language service up for examples that all have the first example's
 * settings.
 */
export function serviceFor(
  examples: Example[],
  withNode: boolean,
  installation?: Installation,
): ts.LanguageService {
  const [first] = examples;
  const project = first.compilerOptions ?? {};
  options = compilerOptions(first.words, project);
  nodeModules = first.nodeModules;
  packages = installation && new PackageTypes(installation, options);
  npmImports = new Map(
    examples.flatMap(({ npm }) => Object.entries(npm?.imports ?? {})),
  );
  targets = new Map(
    examples.flatMap(({ resolved }) => Object.entries(resolved ?? {}))
      .map(([path, imports]) => [virtualPath(path), imports]),
  );
  texts = new Map();
  for (const { files, remote } of examples) {
    for (const [file, text] of Object.entries({ ...files, ...remote })) {
      const path = virtualPath(file);
      texts.set(path, text);
      if (isCommonJs(path, text)) texts.set(path + AS_COMMON_JS, text);
    }
  }
  roots = [
    DENO_TYPES,
    ...nodeDeclarations(withNode),
    ...(project.types ?? []).map(virtualPath),
    ...examples.map(({ path }) => virtualPath(path)),
  ];
  version++;
  return service;
}
