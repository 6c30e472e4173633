// What does not count when the output of a `varies` example is compared.

/** A UUID, an address such as Python's `0x7f3a90`, or a number without its sign. */
const NUMBER =
  /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|0x[\da-f]{4,}|\d+(?:[.,]\d+)*(?:e[+-]?\d+|(?:st|nd|rd|th)\b)?/gi;

const WEEKDAY =
  /\b(?:(?:Mon|Fri|Sun)(?:day)?|Tue(?:sday)?|Wed(?:nesday)?|Thu(?:rsday)?|Sat(?:urday)?)\b/g;

const MONTH =
  /\b(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?|Sep(?:t|tember)?|Oct(?:ober)?|(?:Nov|Dec)(?:ember)?)\b/g;

/** A number, or an id in any alphabet up to Base64's. */
const WORD = /((?:[\w+/=-]|(?<=\d)[.,](?=\d))+)/;

/** What stands before an id and is the same in every run: `/orders/`, `user_`. */
const LABEL = /^[\w+/=-]{2,}?[/=_-]/;

const MIN_ID_LENGTH = 6;

/** Some ids have no fixed length, such as `Math.random().toString(36)`. */
const ID_LENGTH_SPREAD = 4;

/** Masks numbers, UUIDs and English dates. Padding moves with a number's width. */
export function maskVarying(text: string): string {
  return text
    .replace(NUMBER, "#")
    .replace(WEEKDAY, "<weekday>")
    .replace(MONTH, "<month>")
    .replace(/(?<=#\s?)[ap]m\b/gi, "<am/pm>")
    .replace(/([ ─])\1+/g, "$1")
    .replace(/^ | $/gm, "");
}

/**
 * `output`, with each random id replaced by the id in the same place of `expected`.
 * No pattern can tell every id from a word, so an id is a word that has other
 * letters in one of the `reruns` of the same example.
 */
export function withIdsOf(
  expected: string,
  output: string,
  reruns: string[],
): string {
  const [wanted, ...others] = [expected, ...reruns].map(wordsByLine);
  return wordsByLine(output).map((words, line) =>
    words.map((word, at) => {
      const replacement = wanted[line]?.[at] ?? "";
      const isId = at % 2 === 1 &&
        others.some((other) => areIds(word, other[line]?.[at], replacement));
      return isId ? replacement : word;
    }).join("")
  ).join("\n");
}

/** The words of a line are at its odd indexes. */
function wordsByLine(text: string): string[][] {
  return text.split("\n").map((line) => line.split(WORD));
}

function areIds(word: string, rerun = "", expected: string): boolean {
  const unsigned = (text: string): string =>
    maskVarying(text).replaceAll("-#", "#");
  const [prefix = ""] = LABEL.exec(word) ?? [];
  const label = rerun.startsWith(prefix) ? prefix : "";
  return word !== rerun &&
    Math.min(word.length, expected.length) - label.length >= MIN_ID_LENGTH &&
    unsigned(word) !== unsigned(rerun) &&
    Math.abs(word.length - expected.length) <= ID_LENGTH_SPREAD &&
    maskVarying(expected).startsWith(maskVarying(label));
}
