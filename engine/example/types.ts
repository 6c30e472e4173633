import type { Problem } from "../base/problem.ts";
import type { CompilerOptions } from "./config.ts";
import type { Word } from "./words.ts";
import type { NodeModules, Npm } from "./packages.ts";

/**
 * A file with all that it imports. Checking, running and caching work on this
 * value and never go back to the project's files, so they all see the same text.
 */
export interface Example {
  /** Relative to the root, such as `examples/closures/counter.ts`. */
  path: string;
  /** The file's extension, with `ts` for `mts` and `js` for `mjs`. */
  language: string;
  words: Word[];
  /** The text of the file, first, and of all it imports, by path. */
  files: Record<string, string>;
  /** Set if it imports from npm, through Deno's cache. */
  npm?: Npm;
  /**
   * The book's Deno configuration for it, if it needs one and there is one. True if
   * Deno finds an equivalent one by itself. False if the one that Deno would find
   * is for other decorators.
   */
  config?: string | boolean;
  /**
   * By importing file and specifier, the imports that are neither a plain
   * relative path nor among those of `npm`.
   */
  resolved?: Record<string, Record<string, Target>>;
  /** The text of modules from JSR and from URLs, by `remotePath`. */
  remote?: Record<string, string>;
  nodeModules?: NodeModules;
  /** Those of `files` that lie outside the example's top folder. */
  library?: string[];
  /** The project's compiler options, except those for decorators. */
  compilerOptions?: CompilerOptions;
  /** The project's unstable features of Deno. */
  unstable?: string[];
  /**
   * The problems that keep the example from being checked or run. A `.js` file
   * may still be shown.
   */
  unresolved?: Problem[];
}

/**
 * What an import stands for: a key of `files` or `remote`, an `npm:` specifier, or
 * the URL of a file in node_modules.
 */
export interface Target {
  code?: string;
  types?: string;
}
