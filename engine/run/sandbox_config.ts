// The parts of the sandbox's deno.json that stand in for the project's own.

import { isBuiltin } from "node:module";
import type { CompilerOptions } from "../example/config.ts";
import type { Example } from "../example/example.ts";
import { importsOf } from "../example/imports.ts";
import { decoratorOptions } from "../example/words.ts";
import { subcommand } from "./command.ts";

type Imports = Record<string, string>;

/**
 * An import map's scopes that repeat what Deno resolved in the project, each for
 * one file. `urlOf` gives the address of a file in the copy.
 */
export function scopesFor(
  examples: Example[],
  urlOf: (path: string) => string,
): Record<string, Imports> {
  const scopes: Record<string, Imports> = {};
  for (const example of examples) {
    const isCheck = subcommand(example) === "check";
    for (const [file, targets] of Object.entries(example.resolved ?? {})) {
      const imports = scopes[urlOf(file)] ??= {};
      for (const [specifier, { code, types }] of Object.entries(targets)) {
        const target = isCheck ? types ?? code : code ?? types;
        // A key that ends in a slash would be a prefix: `require("../")`.
        if (!target || specifier.endsWith("/")) continue;
        const key = /^\.{0,2}\//.test(specifier)
          ? new URL(specifier, urlOf(file)).href
          : specifier;
        imports[key] = /^(?:npm|file):/.test(target) ? target : urlOf(target);
      }
    }
  }
  return scopes;
}

/** `--no-npm` also ends Deno's reading of "path" as "node:path". */
export function builtIns(examples: Example[]): Imports {
  const names = examples
    .flatMap(({ files, remote }) => importsOf({ ...files, ...remote }))
    .map(({ specifier }) => specifier)
    .filter((name) => isBuiltin(name) && !name.startsWith("node:"));
  return Object.fromEntries(names.map((name) => [name, `node:${name}`]));
}

/** The header's decorators. With a library, also the options of its project. */
export function compilerOptionsFor(example: Example): CompilerOptions {
  const { words, library, resolved, compilerOptions = {} } = example;
  const applies = resolved || library && subcommand(example) === "check";
  const jsx = Object.entries(compilerOptions)
    .filter(([name]) => name.startsWith("jsx"));
  return {
    ...applies ? compilerOptions : Object.fromEntries(jsx),
    types: applies
      ? compilerOptions.types?.map((file) => `./root/${file}`)
      : undefined,
    ...decoratorOptions(words),
  };
}
