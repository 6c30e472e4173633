import { basename } from "node:path";
import { MAX_CHAPTERS } from "../base/limits.ts";
import { ProblemError, type Problems } from "../base/problem.ts";
import type { Root } from "../files/root.ts";
import { type Chapter, parseChapter, readChapter } from "./chapter.ts";
import { docsFiles, MARKDOWN } from "./docs_files.ts";

/**
 * Every chapter that can be read, with a home page made up if there is none.
 * Chapters with `draft: true` are left out, unless `withDrafts` is set.
 */
export function readChapters(
  root: Root,
  problems: Problems,
  withDrafts = false,
): Chapter[] {
  const files = docsFiles(root).filter((file) => MARKDOWN.test(file));
  if (files.length > MAX_CHAPTERS) {
    throw new ProblemError({
      file: "docs",
      message:
        `The book has ${files.length} chapters, and the limit is ${MAX_CHAPTERS}.`,
      remedy:
        'Split it into several books, or leave a folder out by starting its name with "_".',
    });
  }
  if (files.length === 0) {
    problems.add({
      message: `There is no chapter in ${root.path}.`,
      remedy:
        "Add a Markdown file to docs/, or name another folder with --root.",
    });
  }
  const chapters = files.flatMap((file) =>
    problems.attempt(() => readChapter(root, file)) ?? []
  ).filter(({ isDraft }) => withDrafts || !isDraft);
  // As on GitHub, a README is its folder's page, unless another file is.
  for (const chapter of chapters) {
    const url = chapter.url.replace(/(?<=^|\/)readme\/$/i, "");
    if (!chapters.some((other) => other.url === url)) chapter.url = url;
  }
  if (chapters.some(({ url }) => url === "")) return chapters;
  const home = parseChapter("", "docs/index.md");
  return [{ ...home, title: basename(root.path) }, ...chapters];
}

/** Reports chapters that have the same URL, ignoring letter case. */
export function checkUrls(chapters: Chapter[], problems: Problems): void {
  const byUrl = Map.groupBy(
    chapters,
    ({ url }) => decodeURI(url).toLowerCase(),
  );
  for (const [first, ...others] of byUrl.values()) {
    problems.add(...others.map(({ file, url }) => ({
      file,
      line: 1,
      message: `This chapter and ${first.file} both claim the URL /${url}.`,
      remedy: "Rename or remove one of them.",
    })));
  }
}

const { compare } = new Intl.Collator("en", { numeric: true });

/** By `order`, then by file name. */
export function readingOrder<T extends { order: number; file: string }>(
  a: T,
  b: T,
): number {
  return a.order === b.order ? compare(a.file, b.file) : a.order - b.order;
}
