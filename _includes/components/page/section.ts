import type { PageProps, Section } from "../../page_props.ts";

/** The part of the book that lists the page. The home page and 404 have none. */
export function sectionOf({ book, page }: PageProps): Section | undefined {
  return book.sections.find(({ pages }) =>
    pages.some(({ url }) => url === page.url)
  );
}
