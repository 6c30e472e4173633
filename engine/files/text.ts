import { ProblemError } from "../base/problem.ts";
import { getBOMEncoding, legacyHookDecode } from "../deps/bytes.ts";

/**
 * The text of a file however an editor saved it: without a byte-order mark,
 * with `\n` line ends, and with a final newline. An encoding that the file does not
 * declare is refused rather than guessed.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  // The Encoding Standard's "decode": UTF-8, unless a byte-order mark says UTF-16.
  const text = legacyHookDecode(bytes).replace(/\r\n?/g, "\n");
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
  const encoding = (getBOMEncoding(bytes) ?? "utf-8").toUpperCase();
  // U+FFFD stands for an invalid byte, unless the author typed that character.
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

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
