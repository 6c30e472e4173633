/// <reference lib="dom" />

import ts from "../../../engine/deps/typescript.js";
import type { BrowserPackage } from "../../../engine/figure/editor_files.ts";
import { encodePath, fetchOnce } from "../site_files.ts";
import type { Draft } from "./protocol.ts";

/** A draft with every file and package that it imports. */
export interface Project extends Draft {
  /** By path. */
  files: Map<string, string>;
  /** By id. */
  downloads: Map<string, BrowserPackage>;
  /** The path of the file in the open tab. */
  activePath: string;
}

/**
 * A recipe's path after any number of `../`, since the reader cannot see the
 * book's folders.
 */
const RECIPE = /(?:^|\/)recipes\/((?:short\/|legacy\/)?[^/]+\.ts)$/;

/** `undefined` for a recipe that the site does not have. */
const recipes = new Map<string, string | undefined>();

/** Follows a draft's imports, and fetches the packages and recipes among them. */
export async function loadProject(draft: Draft): Promise<Project> {
  const { example, path, name, source, helpers, active } = draft;
  const known = new Map(Object.entries({ ...example.files, ...helpers }))
    .set(path, source);
  const project: Project = {
    ...draft,
    files: new Map(),
    downloads: new Map(),
    activePath: active === name ? path : active,
  };

  const addImport = async (from: string, specifier: string): Promise<void> => {
    if (specifier.startsWith(".")) return addFile(resolve(from, specifier));
    const id = packageId(project, specifier);
    if (id) project.downloads.set(id, await fetchOnce(`packages/${id}.json`));
  };
  const addFile = async (path: string): Promise<void> => {
    const text = known.get(path) ?? await publishedRecipe(path);
    if (text === undefined || project.files.has(path)) return;
    project.files.set(path, text);
    // Unlike a parser, `preProcessFile` finds imports after a half-written line.
    const imports = ts.preProcessFile(text).importedFiles;
    await Promise.all(imports.map(({ fileName }) => addImport(path, fileName)));
  };
  await Promise.all([path, example.path, project.activePath].map(addFile));
  return project;
}

/** The path that an import names. A package's name stays as it is. */
export function resolve(importer: string, specifier: string): string {
  if (!specifier.startsWith(".")) return specifier;
  const { pathname } = new URL(specifier, `file:///${encodePath(importer)}`);
  return decodeURIComponent(pathname.replace(/%(?![\da-f]{2})/gi, "%25"))
    .slice(1);
}

/** The id of the published package that an import names, if it names one. */
export function packageId(
  { packages }: Project,
  specifier: string,
): string | undefined {
  return Object.hasOwn(packages, specifier) ? packages[specifier] : undefined;
}

/** What errors and tabs call a file. */
export function nameOf(project: Project, path: string): string {
  return path === project.path ? project.name : path;
}

/** Whether the file is open in a tab. */
export function isEditable(project: Project, path: string): boolean {
  return path === project.path || path in project.helpers;
}

export function whatCanBeImported(project: Project): string {
  const { path, packages, hasRecipes } = project;
  const up = "../".repeat(Math.max(0, path.split("/").length - 2)) || "./";
  const importable = [
    "this example's own files",
    ...[...Object.keys(packages), "reflect-metadata"]
      .filter((name) => !name.startsWith("npm:")).map((name) => `"${name}"`),
    ...hasRecipes ? [`any recipe as "${up}recipes/NAME.ts"`] : [],
  ];
  return `Here you can import ${new Intl.ListFormat("en").format(importable)}.`;
}

async function publishedRecipe(path: string): Promise<string | undefined> {
  const name = RECIPE.exec(path)?.[1];
  // Links and saved edits may import a legacy twin that the short form has replaced.
  return name &&
    (await snippet(name) ?? await snippet(name.replace(/^legacy\//, "short/")));
}

async function snippet(name: string): Promise<string | undefined> {
  if (!recipes.has(name)) {
    const response = await fetch(
      new URL(`../../snippets/${encodePath(name)}`, import.meta.url),
    );
    if (response.status >= 500) {
      throw new Error(`The server answered ${response.status}.`);
    }
    recipes.set(name, response.ok ? await response.text() : undefined);
  }
  return recipes.get(name);
}
