import { type Problem, ProblemError } from "../base/problem.ts";
import { chooseFrom, nearest } from "../base/suggest.ts";
import { linesInStrings } from "./strings.ts";
import { type Word, WORDS } from "./words.ts";

const LABELLED_COMMENT = /^\s*(?:\/\/|#)\s*([a-z]+)\s*(:?)\s*(.*?)\s*$/i;

/** The words of an example's `// example: …` line, in the order of `WORDS`. */
export function parseHeader(text: string, file: string): Word[] {
  const lines = text.split("\n");
  const at = headerIndex(text);
  const first = lines[at] ?? "";
  const problems: Problem[] = [];
  const report = (line: number, message: string, remedy: string): void => {
    problems.push({ file, line, message, remedy });
  };

  const words = headerWords(first) ?? [];
  for (const word of words.filter((word) => !isWord(word))) {
    report(at + 1, `Unknown header word "${word}".`, chooseFrom(word, WORDS));
  }
  if (words.includes("throws") && words.includes("type-error")) {
    report(
      at + 1,
      'An example with "type-error" is not run, so it cannot also throw.',
      'Remove "throws" or "type-error".',
    );
  }
  if (words.includes("metadata") && !words.includes("legacy")) {
    report(
      at + 1,
      '"metadata" needs "legacy": emitDecoratorMetadata works only with experimentalDecorators.',
      'Add "legacy". The `context.metadata` of standard decorators needs no header word.',
    );
  }
  if (!isHeader(first) && resemblesHeader(first)) {
    report(
      at + 1,
      `"${first.trim()}" looks like a mistyped header.`,
      'Start the comment with "example:", then the words.',
    );
  }
  lines.forEach((line, index) => {
    if (index <= at || !resemblesHeader(line)) return;
    if (linesInStrings(text, file).has(index)) return;
    report(
      index + 1,
      "A header counts only on the first line, or below a shebang.",
      `Move it to line ${at + 1}, with commas between several words.`,
    );
  });

  if (problems.length > 0) throw new ProblemError(...problems);
  return WORDS.filter((word) => words.includes(word));
}

/** Which line of a file may be its header, counted from 0. */
export function headerIndex(text: string): number {
  return text.startsWith("#!") ? 1 : 0;
}

/** Whether that line is a header rather than code to show. */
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
  return (WORDS as string[]).includes(word);
}
