import { distance } from "../deps/levenshtein.ts";

/** The known word that `typed` is probably a slip for, if there is one. */
export function nearest(
  typed: string,
  known: Iterable<string>,
): string | undefined {
  let best: string | undefined;
  let least = typed.length < 5 ? 2 : 3;
  for (const word of [...known].sort()) {
    const edits = distance(typed.toLowerCase(), word.toLowerCase());
    if (edits < least) [best, least] = [word, edits];
  }
  return best;
}

/** A remedy for an unknown word: the near match, then all the known ones. */
export function chooseFrom(typed: string, known: Iterable<string>): string {
  const words = [...known];
  const near = nearest(typed, words);
  return `${near ? `Did you mean "${near}"? ` : ""}Use one of: ${
    words.join(", ")
  }.`;
}
