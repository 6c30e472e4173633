/// <reference lib="dom" />

import type { Example } from "../../../engine/example/example.ts";
import { findImports } from "../../../engine/example/imports.ts";
import { compile, CompileError, type SourceFile } from "./compiler.ts";
import { tracer } from "./places.ts";
import type { Module, Program } from "./protocol.ts";

/** The reader's text, and the path of the file that it takes the place of. */
export interface Edit extends SourceFile {
  path: string;
}

/** Compiles an example, with the reader's text in it, and all that it imports. */
export async function link(example: Example, edit: Edit): Promise<Program> {
  const legacy = example.words.includes("legacy");
  const modules: Module[] = [];
  /** A module has no index while its own imports are being added. */
  const indexes = new Map<string, number | undefined>();

  const read = async (path: string): Promise<SourceFile | undefined> => {
    if (path === edit.path) return edit;
    const source = Object.hasOwn(example.files, path)
      ? example.files[path]
      : await publishedRecipe(path);
    return source === undefined ? undefined : { name: path, source };
  };

  const add = async (path: string, file: SourceFile): Promise<void> => {
    indexes.set(path, undefined);
    const main = path === example.path;
    const { code, mappings } = await compile(file, { legacy, main });
    const parts: Module["parts"] = [];
    let copied = 0;
    for (const { specifier, offset, sure } of findImports(code)) {
      if (!sure) continue;
      const refusal = (why: string): CompileError => {
        const before = code.slice(0, offset).split("\n");
        const at = { line: before.length, column: before.at(-1)!.length + 1 };
        const origin = tracer(mappings)(at) ?? { line: 1, column: 1 };
        const text = `Cannot import "${specifier}". ${why}`;
        return new CompileError(text, file, origin);
      };
      const target = resolve(path, specifier);
      if (!indexes.has(target)) {
        const imported = specifier.startsWith(".") && await read(target);
        if (!imported) throw refusal(whatCanBeImported(edit.path));
        await add(target, imported);
      }
      const index = indexes.get(target);
      if (index === undefined) {
        throw refusal("Files that import each other cannot run here.");
      }
      const start = code.indexOf(specifier, offset);
      parts.push(code.slice(copied, start), index);
      copied = start + specifier.length;
    }
    parts.push(code.slice(copied));
    const { name, source } = file;
    indexes.set(path, modules.push({ name, source, mappings, parts }) - 1);
  };

  await add(example.path, (await read(example.path))!);
  return { modules, edited: edit.name };
}

function resolve(importer: string, specifier: string): string {
  if (!specifier.startsWith(".")) return specifier;
  const base = `file:///${
    importer.split("/").map(encodeURIComponent).join("/")
  }`;
  const { pathname } = new URL(specifier, base);
  return decodeURIComponent(pathname.replace(/%(?![\da-f]{2})/gi, "%25"))
    .slice(1);
}

/** Any number of `../` will do: the reader cannot see our folders. */
async function publishedRecipe(path: string): Promise<string | undefined> {
  const name = /(?:^|\/)recipes\/([^/]+\.ts)$/.exec(path)?.[1];
  if (!name) return undefined;
  const response = await fetch(
    new URL(`../../snippets/${encodeURIComponent(name)}`, import.meta.url),
  );
  return response.ok ? response.text() : undefined;
}

function whatCanBeImported(path: string): string {
  const up = "../".repeat(Math.max(0, path.split("/").length - 2)) || "./";
  return `Here you can import this example's own files, and any recipe as "${up}recipes/NAME.ts".`;
}
