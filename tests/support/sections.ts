import type { Root } from "../../engine/files/root.ts";
import { readChapter } from "../../engine/markdown/chapter.ts";

/** A page's Markdown by anchor, each from its heading to the next. */
export function sectionsOf(
  root: Root,
  file: string,
): Record<string, { level: number; heading: string; text: string }> {
  const { headings } = readChapter(root, file);
  const parts = root.text(file).split(/^#+ (.*)$/m).slice(1);
  return Object.fromEntries(
    headings.map(({ id, level }, index) => [id, {
      level,
      heading: parts[2 * index],
      text: parts[2 * index + 1],
    }]),
  );
}
