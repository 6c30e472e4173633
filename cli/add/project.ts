// What the reader's project needs of the files that are copied into it.

import { dirname } from "node:path";
import { FOUND_BY_DENO } from "../../engine/example/config.ts";
import { findImports } from "../../engine/example/imports.ts";
import { isInside } from "../../engine/files/root.ts";
import { nearest, readConfig, tsconfigOptions } from "./config.ts";

/** By the value of `--imports`. */
export const ENDINGS = { ts: ".ts", js: ".js", none: "" } as const;

export type Ending = typeof ENDINGS[keyof typeof ENDINGS];

const SET_TYPE = `With these settings, tsc accepts "import" only in a module.
Add "type": "module" to package.json.`;
const SET_TARGET =
  `With "target": "esnext", tsc leaves each @ for Node, which cannot run it.
Set "target" to "es2022" in tsconfig.json.`;

export interface ProjectNeeds {
  ending: Ending;
  /** For each setting that keeps decorators from running, how to change it. */
  advice: string[];
}

/** Reads the settings of the project around `folder`. */
export function projectNeeds(folder: string): ProjectNeeds {
  const config = nearest(folder, ...FOUND_BY_DENO);
  if (!config?.endsWith("tsconfig.json")) return { ending: ".ts", advice: [] };

  const options = tsconfigOptions(config);
  const manifest = nearest(folder, "package.json");
  const isModule = manifest && readConfig(manifest).type === "module";
  const followsNode = /^node(\d+|next)$/i.test(`${options.module}`);
  const mustBeModule = followsNode && options.verbatimModuleSyntax;
  const keepsAt = /^esnext$/i.test(`${options.target}`) && !options.noEmit &&
    !options.experimentalDecorators;

  const advice = [
    ...mustBeModule && !isModule ? [SET_TYPE] : [],
    ...keepsAt ? [SET_TARGET] : [],
  ];
  if (
    options.allowImportingTsExtensions ||
    options.rewriteRelativeImportExtensions
  ) return { ending: ".ts", advice };
  // Node needs the ending. Jest and some bundlers cannot map it back to ".ts".
  const runsInNode = isModule && (followsNode || !options.noEmit);
  return { ending: runsInNode || mustBeModule ? ".js" : "", advice };
}

/**
 * The folder that printed import paths start from: the root of the project around
 * `folder`, or the user's own folder if that lies between the two.
 */
export function importBase(folder: string, userFolder: string): string {
  const config = nearest(folder, ...FOUND_BY_DENO, "package.json");
  const project = config && dirname(config);
  const isBetween = isInside(userFolder, folder) &&
    (!project || isInside(project, userFolder));
  return isBetween ? userFolder : project ?? dirname(folder);
}

/** A file's text, with `ending` on each import of another TypeScript file. */
export function withEnding(text: string, ending: Ending): string {
  return findImports(text)
    .filter(({ specifier }) => /^\..*\.ts$/.test(specifier))
    .map(({ specifier, offset }) =>
      text.indexOf(specifier, offset) + specifier.length
    )
    .sort((a, b) => b - a)
    .filter((end, index, ends) => end !== ends[index - 1])
    .reduce(
      (done, end) =>
        done.slice(0, end - ".ts".length) + ending + done.slice(end),
      text,
    );
}
