import { Problems } from "../../engine/base/problem.ts";
import type { Root } from "../../engine/files/root.ts";
import type { Chapter } from "../../engine/markdown/chapter.ts";
import { readChapters, readingOrder } from "../../engine/markdown/chapters.ts";
import {
  embeddedFiles,
  exerciseFiles,
  exerciseName,
} from "../../engine/markdown/targets.ts";

export interface Exercise {
  /** Its folder's name: `running_average`. */
  name: string;
  title: string;
  chapter: Chapter;
  files: ReturnType<typeof exerciseFiles>;
}

/** The exercises that a book's chapters set, in reading order. */
export function readExercises(root: Root): Exercise[] {
  // `build` reports a broken chapter. That must not stop a reader's exercise.
  const ignored = new Problems();
  const chapters = readChapters(root, ignored).sort(readingOrder);
  return embeddedFiles(root, chapters, ignored)
    .filter(({ embed }) => embed.kind === "exercise")
    .map(({ chapter, embed, path }) => ({
      name: exerciseName(path),
      title: embed.caption.map(({ text }) => text).join("").trim(),
      chapter,
      files: exerciseFiles(path),
    }));
}
