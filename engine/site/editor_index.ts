import type { SiteFiles } from "../base/urls.ts";
import { EDITOR_FOLDER, type EditorIndex } from "../figure/editor_files.ts";
import type { Chapter } from "../markdown/chapter.ts";

const PACKAGE_FILE = new RegExp(`^${EDITOR_FOLDER}packages/((.+)@.+)\\.json$`);

/** The editor's `index.json`, given the files that the figures publish. */
export function editorIndex(
  chapters: Chapter[] = [],
  published: SiteFiles = new Map(),
  hasRecipes = false,
  editable?: string[],
): SiteFiles {
  const index: EditorIndex = { errors: [], packages: {}, hasRecipes, editable };
  const page = chapters.find(({ url }) => url === "errors/");
  const headings = page?.headings ?? [];
  headings.forEach(({ level, text, id }, at) => {
    // A heading with subheadings names a group, and not a message.
    if (level === 1 || headings[at + 1]?.level > level) return;
    index.errors.push({ heading: text, url: `${page!.url}#${id}` });
  });
  for (const path of [...published.keys()].sort()) {
    const [, id, name] = PACKAGE_FILE.exec(path) ?? [];
    if (!id) continue;
    for (const specifier of [name, `npm:${name}`, `npm:${id}`]) {
      index.packages[specifier] = id;
    }
  }
  return new Map([[`${EDITOR_FOLDER}index.json`, JSON.stringify(index)]]);
}
