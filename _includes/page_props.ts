// What the layouts are given. A `url` is relative to the site's
// root, with no leading slash, and is already percent-encoded: "" for the home
// page, "closures/" for a chapter.

import type { Heading, PageLink } from "../engine/markdown/chapter.ts";

export interface ContentsEntry extends PageLink {
  /** A chapter's number. A folder's other pages, and those with `numbered: false`, have none. */
  number?: number;
  /** For a page of a folder that stands among the chapters, that folder's URL. */
  under?: string;
  searchLast?: boolean;
}

/**
 * A group of the sidebar: the chapters, or a folder of docs/ whose index has no
 * `part` key.
 */
export interface Section {
  /** The folder's name, or "" for docs/ itself. */
  folder: string;
  title: string;
  /** In reading order. A folder's index comes first; the home page is in none. */
  pages: ContentsEntry[];
}

export interface Book {
  /** The home page's title. */
  title: string;
  description: string;
  /** The address it is published at, ending in a slash. */
  location: URL;
  sections: Section[];
  /** The home page's language tag. */
  lang?: string;
  /** The logo and the favicon: each a `url` of the site, or a full address. */
  logo?: string;
  icon?: string;
  /** The full address of the book's source. */
  repository?: string;
  /** Whether examples/recipes/ holds a recipe. */
  hasRecipes?: boolean;
  /** The name of each exercise that a chapter embeds. */
  exercises: string[];
}

export interface PageProps {
  book: Book;
  page: PageLink & {
    headings: Heading[];
    lang?: string;
    /** The page as Markdown, with source and output inlined. */
    markdownUrl?: string;
    previous?: PageLink;
    next?: PageLink;
  };
  /** What to put before a `url` on this page: "./", "../" and so on. */
  base: string;
  /** The chapter's HTML, from its `<h1>` on. */
  content: string;
}
