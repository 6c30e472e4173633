// Resolves the imports of many examples with as few runs of `deno info` as will do.

import type { Root } from "../files/root.ts";
import type { Config } from "./config.ts";
import { ModuleGraph } from "./graph.ts";
import { parseNpm } from "./packages.ts";
import { ImportWalk, typesPackageOf } from "./walk.ts";

/** An example whose imports are being followed. */
export interface Draft {
  path: string;
  config: Config;
  walk: ImportWalk;
  /** Absent if all of its imports are relative. */
  graph?: ModuleGraph;
}

/**
 * Gives each draft a new walk, along Deno's module graph. The first round is enough
 * for exact versions, and the second looks ranges up in the lock file. Only the
 * third, for package.json and for what JSR packages need, may reach npm.
 */
export function resolveImports(root: Root, drafts: Draft[]): void {
  const groups = Map.groupBy(drafts, ({ config }) => JSON.stringify(config));
  for (const group of groups.values()) {
    ask(root, group, false);
    ask(root, group.filter(({ walk }) => walk.ranges.size > 0), false);
    const unfinished = group.filter(({ config, walk }) =>
      walk.needsRegistry ||
      config.hasPackageJson && walk.open.size + walk.ranges.size > 0
    );
    ask(root, unfinished, true);
    requireInstalled(
      root,
      group.filter((draft) => !unfinished.includes(draft)),
    );
  }
}

/**
 * Beside a package.json, Deno takes even an exact version from node_modules, and
 * fails if it is not there. The first round, which ignores package.json, cannot tell.
 */
function requireInstalled(root: Root, drafts: Draft[]): void {
  const affected = drafts.filter(({ config, walk }) =>
    config.hasPackageJson && !config.installsPackages &&
    Object.keys(walk.npmImports).length > 0
  );
  const copies = affected.map((draft) => ({ ...draft }));
  ask(root, copies, true);
  copies.forEach((copy, index) => {
    if (copy.walk.unresolved.length > 0) Object.assign(affected[index], copy);
  });
}

function ask(root: Root, drafts: Draft[], npm: boolean): void {
  if (drafts.length === 0) return;
  const graph = new ModuleGraph(root, drafts[0].config, {
    // Deno does not find a file that `require` names without its extension.
    files: drafts.flatMap(({ path, walk }) => [
      path,
      ...Object.keys(walk.files).filter((file) => /\.c?js$/.test(file)),
    ]),
    names: [...new Set(drafts.flatMap(({ walk }) => namesToLookUp(walk)))],
    npm,
  });
  const walks = drafts.map(({ path }) => new ImportWalk(root, path, graph));
  drafts.forEach((draft, index) => {
    const walk = walks[index];
    // One package that does not exist leaves all the others unresolved.
    const isSpoilt = graph.failure || npm && walk.unresolved.length > 0;
    if (isSpoilt && drafts.length > 1) ask(root, [draft], npm);
    else Object.assign(draft, { walk, graph });
  });
}

/** A walk's ranges, the packages that it may import, and their `@types/` packages. */
function namesToLookUp({ open, npmImports, ranges }: ImportWalk): string[] {
  const names = [...open, ...Object.values(npmImports), ...ranges]
    .filter((specifier) => /^(?:npm:|[@\w][^:]*$)/.test(specifier))
    .map((specifier) => parseNpm(specifier.replace(/^(?:npm:)?/, "npm:")))
    .flatMap(({ name, subpath }) => [
      ...subpath ? [name] : [],
      typesPackageOf(name),
    ]);
  return [...ranges, ...names];
}
