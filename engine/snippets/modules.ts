// An example's files as parsed modules, and the imports between them.

import { posix } from "node:path";
import { ProblemError } from "../base/problem.ts";
import ts from "../deps/typescript.js";
import { type Example, languageOf } from "../example/example.ts";
import { shownText } from "../example/regions.ts";
import { resolveLink } from "../files/root.ts";
import { NotInlinable } from "./not_inlinable.ts";

export interface Module {
  path: string;
  source: ts.SourceFile;
}

export interface Graph {
  entry: Module;
  /** By path. */
  modules: Map<string, Module>;
  /** Knows scopes and exports, but no globals: it is given no library. */
  checker: ts.TypeChecker;
}

/** An import, or an export that may name a module. */
export type Link = ts.ImportDeclaration | ts.ExportDeclaration;

/** Most examples share their helpers, so the last parse of each is kept. */
const parsed = new Map<string, { text: string; module: Module }>();

export function loadGraph({ path, files }: Example): Graph {
  const modules = new Map<string, Module>();
  for (const [file, text] of Object.entries(files)) {
    if (parsed.get(file)?.text !== text) {
      parsed.set(file, { text, module: parse(file, text) });
    }
    modules.set(file, parsed.get(file)!.module);
  }
  const byName = new Map(
    modules.values().map((module) => [module.source.fileName, module]),
  );
  const program = ts.createProgram([...byName.keys()], {
    module: ts.ModuleKind.ESNext,
    moduleDetection: ts.ModuleDetectionKind.Force,
    noLib: true,
    target: ts.ScriptTarget.ESNext,
    types: [],
  }, {
    fileExists: (name) => byName.has(name),
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "",
    getNewLine: () => "\n",
    getSourceFile: (name) => byName.get(name)?.source,
    readFile: () => undefined,
    resolveModuleNameLiterals: (literals, from) =>
      literals.map(({ text }) => {
        const path = resolveLink(byName.get(from)!.path, text);
        const found = text.startsWith(".") ? modules.get(path) : undefined;
        return {
          resolvedModule: found &&
            { resolvedFileName: found.source.fileName, extension: ".ts" },
        };
      }),
    useCaseSensitiveFileNames: () => true,
    writeFile: () => {},
  });
  const entry = modules.get(path)!;
  if (program.getSyntacticDiagnostics().length > 0) {
    throw new NotInlinable("there is a syntax error");
  }
  return { entry, modules, checker: program.getTypeChecker() };
}

export function isLink(node: ts.Node): node is Link {
  return ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
}

export function specifierOf({ moduleSpecifier }: Link): string | undefined {
  return (moduleSpecifier as ts.StringLiteral | undefined)?.text;
}

/** The file that a link names, unless that is a package or a built-in. */
export function targetOf(
  { modules }: Graph,
  from: Module,
  link: Link,
): Module | undefined {
  const specifier = specifierOf(link);
  if (!specifier?.startsWith(".")) return undefined;
  const target = modules.get(resolveLink(from.path, specifier)) ??
    cannotInline(from, `imports ${specifier}, which is missing`);
  if (link.attributes && !/["']json["']/.test(link.attributes.getText())) {
    cannotInline(
      from,
      `imports ${specifier} as something other than code or JSON`,
    );
  }
  return target;
}

/** The modules reached by the links that `follow` accepts, as they run. */
export function inRunOrder(
  graph: Graph,
  follow: (link: Link) => boolean,
): Module[] {
  const seen = new Set<Module>();
  const visit = (module: Module | undefined): Module[] => {
    if (!module || seen.has(module)) return [];
    seen.add(module);
    const links = module.source.statements.filter(isLink).filter(follow);
    const before = links.map((link) => visit(targetOf(graph, module, link)));
    return [...before.flat(), module];
  };
  return visit(graph.entry);
}

export function cannotInline({ path }: Module, what: string): never {
  throw new NotInlinable(`${posix.basename(path)} ${what}`);
}

function parse(path: string, text: string): Module {
  const source = ts.createSourceFile(
    // One extension for all, so that JSON passes for TypeScript.
    `/${path}.ts`,
    codeOf(path, text),
    {
      languageVersion: ts.ScriptTarget.ESNext,
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      // As in Deno, a file is a module even if it has no import or export.
      setExternalModuleIndicator: (file) =>
        Object.assign(file, { externalModuleIndicator: true }),
    },
    true,
  );
  return { path, source };
}

function codeOf(path: string, text: string): string {
  const name = posix.basename(path);
  if (languageOf(path) === "json") return `export default ${text.trim()};\n`;
  if (languageOf(path) !== "ts" || /\.d\.m?ts$/.test(path)) {
    throw new NotInlinable(`${name} is neither TypeScript source nor JSON`);
  }
  try {
    return `${shownText(text, path)}\n`;
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    throw new NotInlinable(`the region markers in ${name} do not pair up`);
  }
}
