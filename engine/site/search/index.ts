import {
  INDEX_FILE,
  type IndexFile,
  type TextFile,
  textFileOf,
} from "./format.ts";
import { scoreTerms, type SearchDocument } from "./scores.ts";
import {
  type Pointer,
  readPage,
  type SearchablePage,
  type Section,
} from "./sections.ts";
import { isUnspaced, wordsOf } from "./terms.ts";

/** What the first page gains, and after how many pages half of the gain is left. */
const EARLY_BONUS = 0.8;
const EARLY_PAGES = 5;
const REVIEW_WEIGHT = 0.6;

export interface RenderedPage {
  url: string;
  html: string;
}

/** The index and the excerpts' text, by their paths in the search folder. */
export function indexFiles(rendered: RenderedPage[]): Map<string, string> {
  const pages = rendered.map(({ url, html }) => readPage(url, html));
  const sections = pages.flatMap((page) => page.sections);
  const words = sections.flatMap(({ title, prose }) =>
    wordsOf(`${title} ${prose}`)
  );
  const pointers = Map.groupBy(
    pages.filter(({ isLast }) => !isLast).flatMap((page) => page.pointers),
    ({ url }) => url,
  );
  const index: IndexFile = {
    pages: pages.map(({ url, isLast, sections }) => ({
      url,
      isLast,
      sections: sections.map((
        section,
      ) => [
        section.url.slice(url.length),
        section.title,
        ...aliasesOf(pointers.get(section.url)),
      ]),
    })),
    terms: scoreTerms(documentsOf(pages, pointers)),
    vocabulary: [...new Set(words)].filter((word) => !isUnspaced(word)).sort(),
  };
  const texts = new Map<string, TextFile>();
  sections.forEach(({ url, prose, code }, id) => {
    texts.getOrInsert(textFileOf(id), {})[url] ??= [prose, code];
  });
  return new Map(
    [[INDEX_FILE, index] as const, ...texts]
      .map(([path, value]) => [path, JSON.stringify(value)]),
  );
}

function aliasesOf(pointers: Pointer[] = []): string[] {
  return [...new Set(pointers.flatMap(({ alias }) => alias || []))];
}

function documentsOf(
  pages: SearchablePage[],
  pointers: Map<string, Pointer[]>,
): SearchDocument[] {
  const previous = new Map(pages.map((page) => [page.url, page.previous]));
  return pages.flatMap(({ url, description, sections }) => {
    // A page with no description of its own is described by its first paragraph.
    const isOpening = sections.some(({ prose }) =>
      prose.includes(description.replace(/…$/, ""))
    );
    const earlier = new Set<string>();
    for (
      let at = previous.get(url);
      at && !earlier.has(at);
      at = previous.get(at)
    ) {
      earlier.add(at);
    }
    return sections.map((section, position) => ({
      ...section,
      chapter: sections[0].title,
      description: position === 0 && !isOpening ? description : "",
      aliases: aliasesOf(pointers.get(section.url)).join(" "),
      pointers: (pointers.get(section.url) ?? []).map(({ text }) => text).join(
        " ",
      ),
      weight: weightOf(section, earlier.size),
    }));
  });
}

/**
 * Favours the section that teaches a topic. An early chapter teaches what later
 * ones take as known, and an exercise or a summary only names its topic.
 */
function weightOf({ title, isExercise }: Section, pagesBefore: number): number {
  const isReview = isExercise || /^(summary|exercises)$/i.test(title);
  return (1 + EARLY_BONUS / (1 + pagesBefore / EARLY_PAGES)) *
    (isReview ? REVIEW_WEIGHT : 1);
}
