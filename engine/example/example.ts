import { posix } from "node:path";
import { ProblemError } from "../base/problem.ts";
import { shellWord } from "../base/shell.ts";
import type { Root } from "../files/root.ts";
import { projectOptions } from "./compiler_options.ts";
import { configFor, decoratorsOf, encodingProblems } from "./config.ts";
import { isDiscovered } from "./discovery.ts";
import { parseHeader } from "./header.ts";
import { pathsProblems } from "./import_problems.ts";
import { isScript } from "./imports.ts";
import { describeNodeModules } from "./node_modules.ts";
import { lockFor } from "./packages.ts";
import { type Draft, resolveImports } from "./resolve.ts";
import type { Example, Target } from "./types.ts";
import { ImportWalk } from "./walk.ts";
import { meaningOf, type Word } from "./words.ts";

export type { Example, Target };

export function loadExample(root: Root, path: string): Example {
  const example = loadExamples(root, [path]).get(path)!;
  if (example instanceof ProblemError) throw example;
  return example;
}

/** Loads examples together, so that Deno is asked once about all their imports. */
export function loadExamples(
  root: Root,
  paths: Iterable<string>,
): Map<string, Example | ProblemError> {
  const loaded = new Map<string, Example | ProblemError>();
  const attempt = (path: string, step: () => Example | void): void => {
    try {
      const example = step();
      if (example) loaded.set(path, example);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      loaded.set(path, error);
    }
  };

  const drafts: (Draft & { words: Word[] })[] = [];
  for (const path of new Set(paths)) {
    attempt(path, () => {
      const text = root.text(path);
      const words = parseHeader(text, path);
      const language = languageOf(path);
      // Other files are only ever shown, so what they import is of no concern.
      if (language !== "ts" && language !== "js") {
        return { path, language, words, files: { [path]: text } };
      }
      const config = configFor(root, path, decoratorsOf(words));
      drafts.push({ path, words, config, walk: new ImportWalk(root, path) });
    });
  }
  try {
    resolveImports(root, drafts.filter(needsDeno));
  } catch (error) {
    // A lock file is not valid JSON.
    if (!(error instanceof ProblemError)) throw error;
    drafts.filter(needsDeno).forEach(({ path }) => loaded.set(path, error));
  }
  for (const draft of drafts.filter(({ path }) => !loaded.has(path))) {
    attempt(draft.path, () => finish(root, draft));
  }
  return loaded;
}

/** JSX imports a runtime that only the configuration names. */
function needsDeno({ walk }: Draft): boolean {
  return walk.open.size > 0 ||
    Object.keys(walk.files).some((file) => /\.[jt]sx$/.test(file));
}

/**
 * Makes the `Example`. Empty fields are left out, so that few changes to the
 * project alter its cache key.
 */
function finish(root: Root, draft: Draft & { words: Word[] }): Example {
  const { path, words, config, walk, graph } = draft;
  const { files, npmImports: imports, packageFolders } = walk;
  if (graph?.failure && encodingProblems(root, config).length === 0) {
    walk.unresolved.push({
      file: config.path,
      message: `Deno cannot resolve the imports of ${path}.`,
      detail: graph.failure,
      remedy: `Make \`deno info ${shellWord(path)}\` work in the project.`,
    });
  }
  const own = projectOptions(root, config, path);
  const library = Object.keys(files)
    .filter((file) => isScript(file) && walk.isLibrary(file));
  own.options.types?.forEach((file) => walk.add(file));
  walk.problems.throwIfAny();
  walk.unresolved.push(...pathsProblems(files, walk.open, own));

  const decorators = decoratorsOf(words);
  const file = config.path ?? own.file;
  const usesImportMap = hasAny(imports) || hasAny(walk.resolved);
  const isNeeded = usesImportMap || decorators !== "standard";
  if (isNeeded || graph || !config.isExplicit) {
    walk.unresolved.push(...encodingProblems(root, config));
  }
  // `npm-lazy-caching` affects only downloads, and not what an example prints.
  const unstable = config.unstable.filter((it) => it !== "npm-lazy-caching");
  return {
    path,
    language: languageOf(path),
    words,
    files,
    ...hasAny(imports) &&
      { npm: { imports, lock: lockFor(imports, graph!.lock) } },
    ...own.decorators === decorators
      ? file && isNeeded &&
        { config: isDiscovered(root, config, draft, usesImportMap) || file }
      : own.decorators !== "standard" && { config: false as const },
    ...hasAny(walk.resolved) && { resolved: walk.resolved },
    ...hasAny(walk.remote) && { remote: walk.remote },
    ...packageFolders.size > 0 &&
      { nodeModules: describeNodeModules(root, [...packageFolders]) },
    ...hasAny(library) && { library },
    ...hasAny(own.options) && { compilerOptions: own.options },
    ...hasAny(unstable) && { unstable },
    ...hasAny(walk.unresolved) && { unresolved: walk.unresolved },
  };
}

function hasAny(collection: object): boolean {
  return Object.keys(collection).length > 0;
}

/** How pages name an example: `closures/counter.ts`. */
export function exampleName(path: string): string {
  return path.replace(/^examples\//, "");
}

/** Whether the output holds times or random numbers. */
export function varies({ words }: Example): boolean {
  return meaningOf(words).varies ?? false;
}

export function languageOf(path: string): string {
  return posix.extname(path).slice(1).toLowerCase().replace(/^m(?=[jt]s$)/, "");
}
