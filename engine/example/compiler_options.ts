// The project's own `compilerOptions`, which `deno info` does not report.

import { join, matchesGlob, posix, relative } from "node:path";
import { parseJsonc } from "../files/json.ts";
import { type Root, toPosix } from "../files/root.ts";
import { decodeText } from "../files/text.ts";
import { type TsConfig, type TsProject, tsProject } from "../files/tsconfig.ts";
import {
  type CompilerOptions,
  type Config,
  type Decorators,
  type DenoJson,
  denoJsonIn,
  foldersAbove,
  readJson,
} from "./config.ts";
import { declaresGlobals } from "./globals.ts";

/** As in Deno, the options of an example also apply to all that it imports. */
export interface ProjectOptions {
  /** The file that sets them. */
  file?: string;
  /** Local `types` are relative to the root, and other `types` are left out. */
  options: CompilerOptions;
  /** The `paths` of a tsconfig.json, relative to that file. */
  paths: Record<string, string>;
  decorators: Decorators;
}

/**
 * The compiler options that Deno honours, except those for decorators and for
 * resolving imports.
 */
const HONOURED =
  /^(?:allowUn|jsx|noFallthrough|noImplicit|noProperty|noUncheckedIndexed|noUnused|strict)|^(?:checkJs|erasableSyntaxOnly|exactOptionalPropertyTypes|lib|useUnknownInCatchVariables|verbatimModuleSyntax)$/;

/** Where the defaults of a tsconfig.json differ from those of a deno.json. */
const TSCONFIG_DEFAULTS = { strict: false, noImplicitOverride: false };

/**
 * As in Deno, a deno.json adds to the options of its workspace. A tsconfig.json
 * counts beside a deno.json or package.json, if no deno.json has options.
 */
export function projectOptions(
  root: Root,
  config: Config,
  file: string,
): ProjectOptions {
  const folders = foldersAbove(file);
  const denoFiles = config.isExplicit
    ? [config.path!]
    : folders.flatMap((folder) => denoJsonIn(root, folder) ?? []);
  const layers = denoFiles.flatMap((path) => {
    const { compilerOptions } = readJson<DenoJson>(root, path);
    return compilerOptions ? [{ path, compilerOptions }] : [];
  });
  const tsconfig = layers.length === 0 && !config.isExplicit
    ? tsconfigFor(root, folders)
    : undefined;
  if (tsconfig) layers.push(tsconfig);
  const isCovered = tsconfig && covers(root, tsconfig, file);
  const all: CompilerOptions = Object.assign(
    {},
    ...layers.map(({ compilerOptions }) => compilerOptions).reverse(),
  );
  const types = layers.flatMap(({ path, compilerOptions }) =>
    (compilerOptions.types ?? []).filter((name) => name.startsWith("."))
      .map((name) => posix.join(posix.dirname(path), name))
  ).filter((path) => root.has(path))
    .concat(isCovered ? ambientFiles(root, tsconfig) : []);
  const honoured = Object.entries(all).filter(([name]) => HONOURED.test(name))
    // Deno ignores a tsconfig.json that does not cover the example. The
    // library's source still needs its lenient options.
    .filter((option) => !tsconfig || isCovered || !isStricter(option));
  return {
    file: layers[0]?.path,
    options: {
      ...isCovered && TSCONFIG_DEFAULTS,
      ...Object.fromEntries(honoured),
      ...types.length > 0 && { types },
    },
    paths: Object.fromEntries(
      Object.entries(tsconfig?.paths ?? {}).map(([key, target]) => [
        key,
        `./${toPosix(relative(join(root.path, tsconfig!.path, ".."), target))}`,
      ]),
    ),
    decorators: !all.experimentalDecorators
      ? "standard"
      : all.emitDecoratorMetadata
      ? "metadata"
      : "legacy",
  };
}

function tsconfigFor(
  root: Root,
  folders: string[],
): TsProject & { path: string } | undefined {
  const path = folders
    .filter((folder) =>
      denoJsonIn(root, folder) || root.has(posix.join(folder, "package.json"))
    )
    .map((folder) => posix.join(folder, "tsconfig.json"))
    .find((path) => root.has(path));
  if (!path) return undefined;
  const project = tsProject(join(root.path, path), {
    read: (file) => readTsConfig(root, file),
    skip(): void {},
  });
  return { ...project, path };
}

/** Whether an example is among the files of a tsconfig.json. */
function covers(
  root: Root,
  { files, include = files ? [] : [root.path], exclude = [] }: TsProject,
  example: string,
): boolean {
  const matches = (path: string): boolean => {
    const pattern = toPosix(relative(root.path, path));
    return [pattern, posix.join(pattern, "**")]
      .some((glob) => matchesGlob(example, glob));
  };
  return files?.some(matches) ||
    include.some(matches) && !exclude.some(matches);
}

function isStricter([name, value]: [string, unknown]): boolean {
  return value === !name.startsWith("allowUn");
}

/** Deno checks a project's `files` with each example that the project covers. */
function ambientFiles(root: Root, { files = [] }: TsProject): string[] {
  return files.map((path) => toPosix(relative(root.path, path)))
    .filter((file) =>
      root.has(file) && declaresGlobals(file, root.text(file, Infinity))
    );
}

/** A tsconfig.json that cannot be read sets nothing, and fails no build. */
export function readTsConfig(root: Root, path: string): TsConfig {
  // Adds the file to `root.touched`, so that `serve` watches it.
  root.has(toPosix(relative(root.path, path)));
  try {
    return parseJsonc(decodeText(Deno.readFileSync(path), path), path);
  } catch {
    return {};
  }
}
