// Ranks the book's sections for a query.

import type {
  IndexedPage,
  IndexFile,
  Postings,
} from "../../engine/site/search/format.ts";
import { termsOf } from "../../engine/site/search/terms.ts";
import { type Alternatives, type Lexicon, readQuery } from "./query.ts";

export interface RankedSection {
  id: number;
  url: string;
  title: string;
  aliases: string[];
  page: IndexedPage;
  score: number;
}

export interface Ranking {
  /** The best first. */
  sections: RankedSection[];
  /** The terms that were looked for. */
  terms: Set<string>;
}

/** What a section gains if its heading or an alias says just what the query says. */
const HEADING_BONUS = 1.5;
const REPEAT_WEIGHT = 0.7;

export class SectionRanker implements Lexicon {
  readonly vocabulary: string[];
  readonly #terms: Map<string, Postings>;
  readonly #sections: Omit<RankedSection, "id" | "score">[];

  constructor({ pages, terms, vocabulary }: IndexFile) {
    this.vocabulary = vocabulary;
    this.#terms = new Map(terms);
    this.#sections = pages.flatMap((page) =>
      page.sections.map(([anchor, title, ...aliases]) => ({
        url: page.url + anchor,
        title,
        aliases,
        page,
      }))
    );
  }

  has(term: string): boolean {
    return this.#terms.has(term);
  }

  rank(query: string): Ranking {
    const words = readQuery(query, this);
    const terms = new Set(words.flatMap((word) => [...word.keys()]));
    const scores = words.map((word) => this.#scoresOf(word));
    const ids = new Set(scores.flatMap((byId) => [...byId.keys()]));
    const sections = [...ids].map((id) => {
      const section = this.#sections[id];
      const matches = scores.flatMap((byId) => byId.get(id) ?? []);
      const likenesses = [section.title, ...section.aliases].map((title) =>
        likeness(title, words)
      );
      const score = matches.reduce((a, b) => a + b) *
        Math.sqrt(matches.length / words.length) *
        (1 + HEADING_BONUS * Math.max(...likenesses));
      return { ...section, id, score };
    });
    return { sections: byPageAndScore(sections), terms };
  }

  /** Each section's score for its best alternative of one word. */
  #scoresOf(word: Alternatives): Map<number, number> {
    const scores = new Map<number, number>();
    for (const [term, weight] of word) {
      const [steps, ofTerm] = this.#terms.get(term)!;
      let id = 0;
      steps.forEach((step, index) => {
        id += step;
        scores.set(id, Math.max(scores.get(id) ?? 0, ofTerm[index] * weight));
      });
    }
    return scores;
  }
}

/** How far a heading and the query have the same terms, from 0 to 1. */
function likeness(title: string, words: Alternatives[]): number {
  const weights = termsOf(title)
    .map((term) => Math.max(...words.map((word) => word.get(term) ?? 0)));
  return weights.reduce((a, b) => a + b, 0) /
    Math.max(weights.length, words.length);
}

/** A page's further sections count for less, so that other pages show too. */
function byPageAndScore(sections: RankedSection[]): RankedSection[] {
  const byScore = (a: RankedSection, b: RankedSection): number =>
    Number(a.page.isLast) - Number(b.page.isLast) || b.score - a.score;
  const pages = Map.groupBy(sections.sort(byScore), ({ page }) => page);
  return [...pages.values()].flatMap((ofPage) =>
    ofPage.map((section, place) => ({
      ...section,
      score: section.score * REPEAT_WEIGHT ** Math.min(place, 3),
    }))
  ).sort(byScore);
}
