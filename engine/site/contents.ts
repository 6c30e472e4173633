import type {
  Book,
  ContentsEntry,
  PageProps,
  Section,
} from "../../_includes/page_props.ts";
import { baseOf, toUrl } from "../base/urls.ts";
import { resolveLink } from "../files/root.ts";
import type { Chapter } from "../markdown/chapter.ts";
import { readingOrder } from "../markdown/chapters.ts";
import { embedsIn } from "../markdown/embeds.ts";
import { exerciseName } from "../markdown/targets.ts";

/** The book's table of contents. */
export function describeBook(chapters: Chapter[], location: URL): Book {
  const { title, description } = chapters.find(({ url }) => url === "")!;
  const byFolder = Map.groupBy(
    chapters.filter(({ url }) => url !== "").sort(readingOrder),
    ({ file }) => /^docs\/(.*?)\//.exec(file)?.[1] ?? "",
  );
  const folders = [...byFolder].filter(([folder]) => folder !== "")
    .map(([folder, pages]) => describeFolder(folder, pages));
  const loose = (byFolder.get("") ?? []).map((chapter) => ({
    ...chapter,
    pages: [entryOf(chapter)],
  }));
  let count = 0;
  const ordered = [...loose, ...folders.filter(({ part }) => part)]
    .sort(readingOrder)
    .flatMap(({ pages: [first, ...rest], isNumbered }) => [
      { ...first, number: isNumbered ? ++count : undefined },
      ...rest.map((page) => ({ ...page, part: first.part, under: first.url })),
    ]);
  const sections = [
    { folder: "", title: "Chapters", pages: ordered },
    ...folders.filter(({ part }) => !part).sort(readingOrder),
  ];
  return {
    title,
    description,
    location,
    sections: sections.filter(({ pages }) => pages.length > 0),
    exercises: [...new Set(chapters.flatMap(exercisesIn))].sort(),
  };
}

function exercisesIn({ file, tokens }: Chapter): string[] {
  return embedsIn(tokens).embeds.filter(({ kind }) => kind === "exercise")
    .map(({ url }) => exerciseName(resolveLink(file, url)));
}

/**
 * A folder's index page gives the section its title and `order`, and is its
 * first page.
 */
function describeFolder(
  folder: string,
  pages: Chapter[],
): Section & Pick<Chapter, "file" | "order" | "part" | "isNumbered"> {
  const index = pages.find(({ url }) => url === `${toUrl(folder)}/`);
  const rest = pages.filter((page) => page !== index);
  return {
    folder,
    title: index?.title ?? capitalize(folder),
    pages: (index ? [index, ...rest] : rest).map((page) => ({
      ...entryOf(page),
      searchLast: page.searchLast || index?.searchLast,
    })),
    file: `docs/${folder}`,
    order: index?.order ?? Infinity,
    part: index?.part,
    isNumbered: index?.isNumbered ?? true,
  };
}

/** What the layout is given for a chapter, except the content. */
export function layoutProps(
  book: Book,
  chapter: Chapter,
): Omit<PageProps, "content"> {
  const pages = book.sections.flatMap((section) => section.pages);
  const index = pages.findIndex(({ url }) => url === chapter.url);
  return {
    book,
    base: baseOf(chapter.url),
    page: {
      ...entryOf(chapter),
      headings: chapter.headings.filter(({ level }) =>
        level === 2 || level === 3
      ),
      lang: chapter.lang,
      markdownUrl: toUrl(markdownPath(chapter)),
      previous: pages[index - 1],
      next: pages[index + 1],
    },
  };
}

/** The same place as in docs/, so that links between chapters still hold. */
export function markdownPath({ file }: Chapter): string {
  return file.replace(/^docs\//, "").normalize();
}

function entryOf(chapter: Chapter): ContentsEntry {
  const { url, title, description, part, searchLast } = chapter;
  return { url, title, description, part, searchLast };
}

function capitalize(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}
