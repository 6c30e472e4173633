// The book's short forms, as readers get them.

import { posix } from "node:path";
import { loadExample } from "../../engine/example/example.ts";
import { Root } from "../../engine/files/root.ts";
import {
  isShortForm,
  SHORT_FORMS_FOLDER,
  snippetFiles,
} from "../../engine/snippets/recipes.ts";
import { publishedCopy } from "../../engine/snippets/standalone.ts";
import { PROJECT } from "../../engine/work/version.ts";

const root = new Root(PROJECT);

/** `authorize`, `bind` and so on. */
export const FORM_NAMES = snippetFiles(root).filter(isShortForm)
  .map((path) => posix.basename(path, ".ts"));

/** The one file that a recipe's page shows, with the helpers inlined. */
export function publishedForm(name: string): Promise<string> {
  return publishedCopy(
    root,
    loadExample(root, `${SHORT_FORMS_FOLDER}/${name}.ts`),
  );
}

/** The path of the use that the page shows under that file. */
export function useOf(name: string): string {
  return `examples/usage/short/${name}.ts`;
}
