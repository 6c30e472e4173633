// BM25F: how well each term stands for each section. The build works the scores
// out, so that the index holds one small number for a term in a section.

import type { IndexFile, Postings } from "./format.ts";
import { termsOf } from "./terms.ts";

/** What one use of a term in each field counts for. */
const FIELD_WEIGHTS = {
  /** The section's heading. */
  title: 6,
  /** The section's other titles, in the words of a task. */
  aliases: 6,
  /** The page's title. */
  chapter: 3,
  /** The page's description, on its first section only. */
  description: 4,
  /** The list items and table rows that link to the section. */
  pointers: 3,
  prose: 1,
  code: 0.3,
};

type Field = keyof typeof FIELD_WEIGHTS;

export interface SearchDocument extends Record<Field, string> {
  /** A factor on all its scores. */
  weight: number;
}

/** BM25's `k1`: how soon further uses of a term stop counting. */
const SATURATION = 4;
/** BM25's `b`: how much less a use counts in a long field. */
const LENGTH_PENALTY = 0.4;
/** Scores are multiplied by this, and rounded up. */
const PRECISION = 8;

export function scoreTerms(documents: SearchDocument[]): IndexFile["terms"] {
  const frequencies = new Map<string, Map<number, number>>();
  for (const field of Object.keys(FIELD_WEIGHTS) as Field[]) {
    const texts = documents.map((document) => termsOf(document[field]));
    const lengths = texts.map(({ length }) => length).filter(Boolean);
    const usual = lengths.reduce((a, b) => a + b, 0) / lengths.length;
    texts.forEach((terms, id) => {
      const use = FIELD_WEIGHTS[field] /
        (1 + LENGTH_PENALTY * (terms.length / usual - 1));
      for (const term of terms) {
        const byId = frequencies.getOrInsertComputed(term, () => new Map());
        byId.set(id, (byId.get(id) ?? 0) + use);
      }
    });
  }

  return [...frequencies.keys()].sort().map((term): [string, Postings] => {
    const uses = [...frequencies.get(term)!].sort(([a], [b]) => a - b);
    const rarity = Math.log(1 + documents.length / uses.length);
    return [term, [
      uses.map(([id], index) => id - (uses[index - 1]?.[0] ?? 0)),
      uses.map(([id, frequency]) =>
        Math.ceil(
          PRECISION * documents[id].weight * rarity * frequency /
            (frequency + SATURATION),
        )
      ),
    ]];
  });
}
