import type { Example } from "../example/example.ts";
import { declaresGlobals } from "../example/globals.ts";
import { pinsOf } from "../example/packages.ts";
import { decoratorOptions } from "../example/words.ts";

/**
 * A key that is equal for examples that may share a TypeScript program: those
 * with the same options and the same globals. Otherwise an example could pass
 * by using another's global declarations.
 */
export function settingOf(example: Example): string {
  const { words, npm, nodeModules, compilerOptions } = example;
  return JSON.stringify([
    decoratorOptions(words),
    npm && [pinsOf(npm.imports), npm.lock],
    nodeModules,
    compilerOptions,
    filesWithGlobals(example),
  ]);
}

/**
 * The groups that may each share a program. A file can have two texts, as when
 * `serve` starts a build before the last one's checks have run.
 */
export function programsOf<T extends { example: Example }>(
  requests: Iterable<T>,
): T[][] {
  const groups = Map.groupBy(requests, ({ example }) => settingOf(example));
  return [...groups.values()].flatMap((group) => {
    const texts = new Map<string, string>();
    const { agreeing, conflicting = [] } = Object.groupBy(
      group,
      ({ example }) =>
        Object.entries(example.files)
            .every(([path, text]) => texts.getOrInsert(path, text) === text)
          ? "agreeing"
          : "conflicting",
    );
    return [agreeing!, ...programsOf(conflicting)];
  });
}

export function filesWithGlobals(example: Example): string[] {
  const files = { ...example.files, ...example.remote };
  return Object.keys(files).sort().filter((path) =>
    declaresGlobals(path, files[path])
  );
}
