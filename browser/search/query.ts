// What a typed query asks for, in the index's terms.

import { distance } from "../../engine/deps/levenshtein.ts";
import {
  characterPairs,
  isStopWord,
  isUnspaced,
  normalize,
  partsOf,
  stemOf,
  termsOf,
  WORD,
} from "../../engine/site/search/terms.ts";
import { phraseAt } from "./everyday.ts";
import { synonymsOf } from "./synonyms.ts";

/** One word of a query: the terms that may stand for it, and their weights. */
export type Alternatives = Map<string, number>;

export interface Lexicon {
  /** Whether the index has the term. */
  has(term: string): boolean;
  /** The book's words as they are written. */
  vocabulary: string[];
}

const SYNONYM_WEIGHT = 0.5;
/** Words that shape a question, and seldom name its topic. */
const FILLERS = new Set(
  "example get give keep know like look make need only one out possible put run same show simple someone something still stop thing up use want work"
    .split(" ").map(stemOf),
);
const FILLER_WEIGHT = 0.4;
/** The weight of a completed or a corrected word. */
const GUESS_WEIGHT = 0.8;
/** The weights of an everyday word as typed, and of its technical term. */
const WORD_WEIGHTS = { literal: 1, technical: 0.9 };
/** The same for a phrase, whose technical term is a surer guess. */
const PHRASE_WEIGHTS = { literal: 0.6, technical: 1.4 };
/** A longer paste is cut here, to keep the page responsive. */
const MOST_WORDS = 60;

/** Gives no words if the book lacks most of those in the query. */
export function readQuery(query: string, lexicon: Lexicon): Alternatives[] {
  const typed = (query.match(WORD) ?? []).slice(0, MOST_WORDS);
  const words = readPhrases(typed, lexicon).filter(({ length }) => length > 0);
  const known = words.filter((word) => word.some(({ size }) => size > 0));
  if (known.length * 2 < words.length) return [];
  const distinct = known.flat().filter(({ size }) => size > 0)
    .map((alternatives) =>
      [[...alternatives.keys()].join(), alternatives] as const
    );
  return [...new Map(distinct).values()];
}

/** Reads each word, or an everyday phrase as one word with its technical terms. */
function readPhrases(typed: string[], lexicon: Lexicon): Alternatives[][] {
  if (typed.length === 0) return [];
  const phrase = phraseAt(typed);
  const terms = phrase?.terms.filter((term) => lexicon.has(term)) ?? [];
  const length = terms.length > 0 ? phrase!.length : 1;
  const rest = readPhrases(typed.slice(length), lexicon);
  if (terms.length === 0) {
    return [readWord(typed[0], typed.length === 1, lexicon), ...rest];
  }
  const weights = length > 1 ? PHRASE_WEIGHTS : WORD_WEIGHTS;
  const literal = termsOf(typed.slice(0, length).join(" "));
  const meanings = new Map([
    ...weighted(literal, weights.literal, lexicon),
    ...weighted(terms, weights.technical, lexicon),
  ]);
  return [[meanings], ...rest];
}

/** An identifier or a run of unspaced text may be several words. */
function readWord(
  typed: string,
  isLast: boolean,
  lexicon: Lexicon,
): Alternatives[] {
  const exact = (word: string): Alternatives =>
    new Map([
      ...weighted([stemOf(word)], 1, lexicon),
      ...weighted(synonymsOf(stemOf(word)), SYNONYM_WEIGHT, lexicon),
    ]);

  const word = normalize(typed);
  if (isStopWord(word)) return [];
  if (isUnspaced(word)) {
    return [...word].length > 1
      ? characterPairs(word).map(exact)
      : [exact(word)];
  }
  if (exact(word).size > 0) return [exact(word)];

  const completions = lexicon.vocabulary
    .filter((other) => isLast && other.startsWith(word));
  if (completions.length > 0) {
    return [new Map(weighted(completions.map(stemOf), GUESS_WEIGHT, lexicon))];
  }
  const corrections = correctionsOf(word, lexicon.vocabulary);
  const parts = partsOf(typed).filter((part) => !isStopWord(part))
    .map(exact);
  const hasKnownParts = parts.length > 0 && parts.every(({ size }) => size > 0);
  return corrections.length === 0 && hasKnownParts
    ? parts
    : [new Map(weighted(corrections.map(stemOf), GUESS_WEIGHT, lexicon))];
}

/** The terms that the index has, each with its weight. */
function weighted(
  terms: string[],
  weight: number,
  lexicon: Lexicon,
): [string, number][] {
  return terms.filter((term) => lexicon.has(term))
    .map((term) => [term, FILLERS.has(term) ? weight * FILLER_WEIGHT : weight]);
}

/** The nearest words to a typing slip. A number or an error code has none. */
function correctionsOf(word: string, vocabulary: string[]): string[] {
  if (word.length < 4 || /\d/.test(word)) return [];
  // Levenshtein distance counts two swapped letters as two slips.
  const swaps = [...word].slice(1).map((letter, index) =>
    word.slice(0, index) + letter + word[index] + word.slice(index + 2)
  );
  const slipsTo = (other: string): number =>
    swaps.includes(other) ? 1 : distance(word, other);
  const candidates = vocabulary.filter((other) => other[0] === word[0]);
  return (word.length < 8 ? [1] : [1, 2])
    .map((slips) => candidates.filter((other) => slipsTo(other) === slips))
    .find(({ length }) => length > 0) ?? [];
}
