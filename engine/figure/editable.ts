import type { Example } from "../example/example.ts";
import { parseNpm } from "../example/packages.ts";
import { meaningOf } from "../example/words.ts";
import { type PackageIds, REFLECT_METADATA } from "./editor_files.ts";

/** Packages that need neither Node nor a DOM, and so run in the editor's Worker. */
const BROWSER_PACKAGES = [
  "class-transformer",
  "class-validator",
  "inversify",
  "mobx",
  "tsyringe",
  "valibot",
  "zod",
];

/** Why an example cannot run in a browser, or `undefined` if it can. */
export function whyNotEditable(example: Example): string | undefined {
  const { language, words, files } = example;
  const [resolved] = Object.values(example.resolved ?? {}).flatMap(Object.keys);
  if (resolved) return `needs ${resolved}`;
  // A subpath would be a second bundle, with its own copy of the package's state.
  const missing = npmImportsOf(example)
    .find(({ name, subpath }) => subpath || !BROWSER_PACKAGES.includes(name));
  if (missing) {
    const { name, subpath } = missing;
    return `needs ${BROWSER_PACKAGES.includes(name) ? name + subpath : name}`;
  }
  const { browserLacks, usesFiles } = meaningOf(words);
  if (browserLacks) return `needs ${browserLacks}`;
  // Pyodide keeps its files in memory.
  if (language === "py") return undefined;
  if (usesFiles) return "needs files";

  const code = Object.values(files).join("\n")
    .replace(/^\s*(\/\/|\/?\*).*|\s\/\/ .*/gm, "");
  const builtIn = /(?:from|import)[\s(]*["'](node:[\w/]+)/.exec(code)?.[1];
  const api = builtIn ?? HOST_API.exec(code)?.[0];
  return api && `needs ${api}`;
}

const HOST_API =
  /(?<![\w$.])(?:Deno\.\w+|Buffer\.\w+|setImmediate(?=\()|process\.(?:argv|cwd|env|exit\w*|hrtime|memoryUsage|nextTick|on|once|std\w+)\b)/;

/** The packages that the editor downloads for an editable example. */
export function browserPackagesOf(example: Example): PackageIds {
  const imports = whyNotEditable(example) ? [] : npmImportsOf(example);
  return Object.fromEntries(
    imports.map(({ specifier, id }) => [specifier, id]),
  );
}

/** Sorted by package, without type packages and reflect-metadata. */
function npmImportsOf(
  { npm }: Example,
): Record<"specifier" | "name" | "id" | "subpath", string>[] {
  return Object.entries(npm?.imports ?? {})
    .map(([specifier, target]) => {
      const { name, version, subpath } = parseNpm(target);
      return { specifier, name, id: `${name}@${version}`, subpath };
    })
    .filter(({ id }) => !id.startsWith("@types/") && !REFLECT_METADATA.test(id))
    .sort((a, b) => a.id < b.id ? -1 : 1);
}
