// The files of the search index, as the build writes and the browser reads them.

export const SEARCH_FOLDER = "unwrapped/search/";
export const INDEX_FILE = "index.json";

export interface IndexedPage {
  url: string;
  /** Whether the page ranks below all others. */
  isLast: boolean;
  /**
   * A section's id in the index is its position among those of all pages. An alias
   * is another title for the section, from a list of tasks such as how-to.md.
   */
  sections: [anchor: string, title: string, ...aliases: string[]][];
}

/**
 * The sections that hold a term, in rising order. For each there is the step from
 * the last id, which compresses far better than the id, and the term's score.
 */
export type Postings = [steps: number[], scores: number[]];

export interface IndexFile {
  pages: IndexedPage[];
  terms: [term: string, postings: Postings][];
  /** The words outside listings, for completing and correcting a query. */
  vocabulary: string[];
}

/** The text for excerpts, by section URL. It is fetched only for results. */
export type TextFile = Record<string, [prose: string, code: string]>;

const SECTIONS_PER_TEXT_FILE = 4;

export function textFileOf(id: number): string {
  return `text/${Math.floor(id / SECTIONS_PER_TEXT_FILE)}.json`;
}
