/// <reference lib="dom" />

import ts from "../../../engine/deps/typescript.js";
import type { Draft } from "./protocol.ts";

/** A draft with every file that it can reach. */
export interface Project extends Draft {
  /** By path. */
  files: Map<string, string>;
}

/** Any number of `../` will do: the reader cannot see our folders. */
const RECIPE = /(?:^|\/)recipes\/((?:short\/|legacy\/)?[^/]+\.ts)$/;

/** `undefined` for one that the site does not have. */
const recipes = new Map<string, string | undefined>();

/** Follows a draft's imports, and fetches the recipes that its example lacks. */
export async function loadProject(draft: Draft): Promise<Project> {
  const { example, path, source } = draft;
  const known = new Map(Object.entries(example.files)).set(path, source);
  const project: Project = { ...draft, files: new Map() };

  const add = async (path: string): Promise<void> => {
    const text = known.get(path) ?? await publishedRecipe(path);
    if (text === undefined || project.files.has(path)) return;
    project.files.set(path, text);
    // Unlike a lexer's, this list survives the half-written line in between.
    const imports = ts.preProcessFile(text).importedFiles
      .filter(({ fileName }) => fileName.startsWith("."));
    await Promise.all(imports.map((i) => add(resolve(path, i.fileName))));
  };
  await Promise.all([add(path), add(example.path)]);
  return project;
}

/** The path that an import names. A package's name stays as it is. */
export function resolve(importer: string, specifier: string): string {
  if (!specifier.startsWith(".")) return specifier;
  const { pathname } = new URL(specifier, `file:///${encodePath(importer)}`);
  return decodeURIComponent(pathname.replace(/%(?![\da-f]{2})/gi, "%25"))
    .slice(1);
}

/** What errors call a file. */
export function nameOf(project: Project, path: string): string {
  return path === project.path ? project.name : path;
}

export function whatCanBeImported({ path }: Project): string {
  const up = "../".repeat(Math.max(0, path.split("/").length - 2)) || "./";
  return `Here you can import this example's own files, "reflect-metadata", and any recipe as "${up}recipes/NAME.ts".`;
}

async function publishedRecipe(path: string): Promise<string | undefined> {
  const name = RECIPE.exec(path)?.[1];
  if (name && !recipes.has(name)) {
    const response = await fetch(
      new URL(`../../snippets/${encodePath(name)}`, import.meta.url),
    );
    if (response.status >= 500) {
      throw new Error(`The server answered ${response.status}.`);
    }
    recipes.set(name, response.ok ? await response.text() : undefined);
  }
  return name && recipes.get(name);
}

function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}
