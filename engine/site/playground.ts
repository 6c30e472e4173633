import Layout from "../../_includes/layouts/playground.tsx";
import type { Book } from "../../_includes/page_props.ts";
import { baseOf, pagePath, type SiteFiles } from "../base/urls.ts";
import { renderLayout } from "./layout.ts";

const PAGE = {
  url: "playground/",
  title: "Playground",
  description:
    "Write, check and run TypeScript with standard or legacy decorators, in your browser.",
  headings: [],
};

/** The playground's page, unless the book has a chapter at its address. */
export function playgroundFiles(book: Book): SiteFiles {
  const isTaken = book.sections.flatMap(({ pages }) => pages)
    .some(({ url }) => url.toLowerCase() === PAGE.url);
  if (isTaken) return new Map();
  const props = { book, page: PAGE, base: baseOf(PAGE.url), content: "" };
  return new Map([[pagePath(PAGE.url), renderLayout(Layout, props)]]);
}
