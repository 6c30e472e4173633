import { type Problem, ProblemError } from "../base/problem.ts";
import { chooseFrom, nearest } from "../base/suggest.ts";

export const WORDS = [
  "throws",
  "type-error",
  "varies",
  "benchmark",
  "legacy",
  "files",
  "differs",
] as const;

/** Something unusual that an example declares in its first line. */
export type Word = typeof WORDS[number];

const LABELLED_COMMENT = /^\s*(?:\/\/|#)\s*([a-z]+)\s*(:?)\s*(.*?)\s*$/i;

/** The words of an example's `// example: …` line, in the order of `WORDS`. */
export function parseHeader(text: string, file: string): Word[] {
  const [first = "", ...rest] = text.split("\n");
  const problems: Problem[] = [];
  const report = (line: number, message: string, remedy: string): void => {
    problems.push({ file, line, message, remedy });
  };

  const words = headerWords(first) ?? [];
  for (const word of words.filter((word) => !isWord(word))) {
    report(1, `Unknown header word "${word}".`, chooseFrom(word, WORDS));
  }
  if (words.includes("throws") && words.includes("type-error")) {
    report(
      1,
      'An example with "type-error" is not run, so it cannot also throw.',
      'Remove "throws" or "type-error".',
    );
  }
  if (!isHeader(first) && resemblesHeader(first)) {
    report(
      1,
      `"${first.trim()}" looks like a mistyped header.`,
      'Start the comment with "example:", then the words.',
    );
  }
  rest.forEach((line, index) => {
    if (!resemblesHeader(line)) return;
    report(
      index + 2,
      "A header counts only on the first line.",
      "Move it to line 1, with commas between several words.",
    );
  });

  if (problems.length > 0) throw new ProblemError(...problems);
  return WORDS.filter((word) => words.includes(word));
}

/** Whether a file's first line is a header rather than code to show. */
export function isHeader(line: string): boolean {
  return headerWords(line) !== undefined;
}

function headerWords(line: string): string[] | undefined {
  const [, label, colon, words] = LABELLED_COMMENT.exec(line) ?? [];
  return label === "example" && colon ? split(words) : undefined;
}

/** Real header words after something like "example": surely meant as one. */
function resemblesHeader(line: string): boolean {
  const [, label, , text] = LABELLED_COMMENT.exec(line) ?? [];
  if (!label || !nearest(label, ["example"])) return false;
  const words = split(text);
  return words.length > 0 && words.every(isWord);
}

function split(words: string): string[] {
  return words.split(/[\s,]+/).filter(Boolean);
}

function isWord(word: string): word is Word {
  return (WORDS as readonly string[]).includes(word);
}
