import type { ContentsEntry, PageProps, Section } from "../../page_props.ts";

/** The section that lists the page. The home page and 404 have none. */
export function sectionOf({ book, page }: PageProps): Section | undefined {
  return book.sections.find(({ pages }) =>
    pages.some(({ url }) => url === page.url)
  );
}

export function entryOf(props: PageProps): ContentsEntry | undefined {
  return sectionOf(props)?.pages.find(({ url }) => url === props.page.url);
}

/** The sections, with the chapters split wherever a new part starts. */
export function groupsOf({ book }: PageProps): Section[] {
  return book.sections.flatMap((section) => {
    if (section.folder !== "") return [section];
    const groups: Section[] = [];
    for (const page of section.pages) {
      const title = page.part ?? groups.at(-1)?.title ?? section.title;
      if (title !== groups.at(-1)?.title) {
        groups.push({ ...section, title, pages: [] });
      }
      groups.at(-1)!.pages.push(page);
    }
    return groups;
  });
}
