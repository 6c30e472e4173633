// The names and formats of the files that the editor fetches from a site. The
// build and the browser both import this.

export const EDITOR_FOLDER = "unwrapped/editor/";

/** The one package that every site ships, as the playground supplies it. */
export const REFLECT_METADATA = /^(npm:)?reflect-metadata(@0\.2[\d.]*)?$/;

/** For each import specifier, the id of a published package: `mobx@7.1.8`. */
export type PackageIds = Record<string, string>;

/** `index.json`: what the editor needs to know about the book as a whole. */
export interface EditorIndex {
  /** The headings of the errors page. A `url` starts at the site's root. */
  errors: { heading: string; url: string }[];
  packages: PackageIds;
  hasRecipes: boolean;
  /** `PATH` or `PATH#REGION` of each editable example, once every page is made. */
  editable?: string[];
}

/** `packages/ID.json`: an npm package, ready for the editor. */
export interface BrowserPackage {
  /** The package and its dependencies, as one ES module. */
  code: string;
  /** Its declaration files by name, the entry point first. */
  types: Record<string, DeclarationFile>;
}

export interface DeclarationFile {
  text: string;
  /** The name of the declaration file that each import resolves to. */
  imports: Record<string, string>;
}

/** `python/sizes.json`: the bytes of each file beside it, for a progress bar. */
export type PythonSizes = Record<string, number>;
