import { ProblemError } from "../base/problem.ts";

/**
 * The text of a file however an editor saved it: without a byte-order mark,
 * with `\n` line ends, and ending in one. An encoding that the file does not
 * declare is refused rather than guessed.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = markedEncoding(bytes);
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  const undecodable = (character: string, message: string): never => {
    throw new ProblemError({
      file,
      line: lineAt(text, text.indexOf(character)),
      message,
      remedy: "Save the file as UTF-8 text.",
    });
  };

  if (text.includes("\0")) {
    undecodable(
      "\0",
      "The file holds NUL bytes: it is binary, UTF-32, or UTF-16 without a byte-order mark.",
    );
  }
  if (text.includes("\uFFFD") && !isValid(bytes, encoding)) {
    undecodable(
      "\uFFFD",
      `This line is not valid ${encoding}; the file may be in a code page such as Windows-1252.`,
    );
  }
  return text === "" || text.endsWith("\n") ? text : `${text}\n`;
}

/** The number of the line that holds `offset`, counted from 1. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

function markedEncoding([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "UTF-16LE";
  if (first === 0xfe && second === 0xff) return "UTF-16BE";
  return "UTF-8";
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
