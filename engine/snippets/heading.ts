// The comment at the top of a single-file copy: its origin, licence and
// requirements.

import { posix } from "node:path";
import { Problems } from "../base/problem.ts";
import { decoratorsOf } from "../example/config.ts";
import type { Example } from "../example/example.ts";
import { packagesOf } from "../example/packages.ts";
import { decoratorOptions } from "../example/words.ts";
import type { Root } from "../files/root.ts";
import { readerCommand, subcommand } from "../run/command.ts";

/**
 * A JSDoc `@example`. Its lines may start with a decorator, so only a known
 * JSDoc tag ends it.
 */
const EXAMPLE_TAG =
  /^ \* @example\n((?: \* (?!@(?:example|param|returns|see|throws)\s).*\n)+)/gm;

/**
 * A recipe's origin and licence, which are the book's, and the `@example`s of
 * its comments. A book with no LICENSE file has made no such statement.
 */
export function recipeHeading(root: Root, { path, files }: Example): string[] {
  const read = (file: string): string =>
    new Problems().attempt(() => root.text(file)) ?? "";
  const licence = read("LICENSE").trim();
  if (!licence) return [];
  const title = /^(?:title:|#) +(.+)/m.exec(read("docs/index.md"))?.[1];
  const usage = [...files[path].matchAll(EXAMPLE_TAG)]
    .flatMap(([, lines]) => lines.trimEnd().split("\n"))
    .map((line) => line.replace(" * ", "  "));
  return [
    `${posix.basename(path)}, a recipe${title ? ` from ${title}` : ""}.`,
    `${licence.split("\n")[0]}. ${/^Copyright .*/m.exec(licence)?.[0] ?? ""}`,
    ...usage.length > 0 ? ["", "Use:", ...usage] : [],
  ];
}

/** The packages, compiler options and command that a pasted copy needs. */
export function requirements(example: Example): string[] {
  const { words } = example;
  const pins = packagesOf(example).map((it) => `${it.name}@${it.version}`);
  const options = decoratorOptions(words);
  const settings = Object.keys(options).join(", ");
  // `deno test` and `deno check` look for Node's types beside the other packages.
  const types = subcommand(example) === "run" ? "" : " @types/node";
  const install = pins.length > 0
    ? [`Install: npm install ${pins.join(" ")}${types}`]
    : [];
  if (!settings) {
    return subcommand(example) === "test"
      ? [...install, "Run with: deno test"]
      : install;
  }
  // The page's command will not do, since a tsconfig.json may name the book's
  // legacy files one by one. A deno.json could overwrite the reader's own.
  const config = `${decoratorsOf(words)}.json`;
  const command = readerCommand(
    { ...example, path: `FILE.${example.language}`, config },
    new Set(pins.length > 0 ? ["env", "packages", "sys"] : []),
    // Under a configuration of any name but deno.json, Deno ignores package.json.
    pins.length > 0 ? ["--node-modules-dir=manual"] : [],
  );
  return [
    ...install,
    `Turn on: ${settings}`,
    `For Deno, save the next line as ${config}:`,
    `  ${JSON.stringify({ compilerOptions: options })}`,
    `Run with: ${command}`,
  ];
}

/** Puts `lines` at the top of a file as a comment, but under any shebang. */
export function withHeading(
  text: string,
  lines: string[],
  language: string,
): string {
  if (lines.length === 0) return text;
  const mark = language === "py" ? "#" : "//";
  const note = lines.map((line) => `${`${mark} ${line}`.trimEnd()}\n`).join("");
  return text.replace(/^(?:#!.*\n)?/, (shebang) => `${shebang}${note}\n`);
}
