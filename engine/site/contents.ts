import type { Book, PageProps, Section } from "../../_includes/page_props.ts";
import { baseOf, toUrl } from "../base/urls.ts";
import type { Chapter, PageLink } from "../markdown/chapter.ts";
import { readingOrder } from "../markdown/chapters.ts";

/** The book's table of contents. */
export function describeBook(chapters: Chapter[], location: URL): Book {
  const { title, description } = chapters.find(({ url }) => url === "")!;
  const byFolder = Map.groupBy(
    chapters.filter(({ url }) => url !== "").sort(readingOrder),
    ({ file }) => /^docs\/(.*?)\//.exec(file)?.[1] ?? "",
  );
  const sections = [...byFolder].map(([folder, pages]) => {
    const index = pages.find(({ url }) => url === `${toUrl(folder)}/`);
    const rest = pages.filter((page) => page !== index);
    const section: Section = {
      folder,
      title: index?.title ?? capitalize(folder || "chapters"),
      pages: (index ? [index, ...rest] : rest).map(linkTo),
    };
    const order = folder === "" ? -Infinity : index?.order ?? Infinity;
    return { section, order, file: folder };
  });
  return {
    title,
    description,
    location,
    sections: sections.sort(readingOrder).map(({ section }) => section),
  };
}

/** What the layout is given for a chapter, bar the content. */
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
      ...linkTo(chapter),
      headings: chapter.headings.filter(({ level }) =>
        level === 2 || level === 3
      ),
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

function linkTo({ url, title, description }: PageLink): PageLink {
  return { url, title, description };
}

function capitalize(text: string): string {
  return text.replace(/^./u, (first) => first.toUpperCase());
}
