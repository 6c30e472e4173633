import { ProblemError } from "../base/problem.ts";
import {
  parse,
  type ParseError,
  printParseErrorCode,
} from "../deps/jsonc_parser.ts";
import { lineAt } from "./text.ts";

/**
 * Parses a configuration file as Deno and TypeScript do: it may have comments
 * and trailing commas, or be empty.
 */
export function parseJsonc<T>(text: string, file: string): T {
  const errors: ParseError[] = [];
  const value = parse(text, errors, {
    allowEmptyContent: true,
    allowTrailingComma: true,
  });
  if (errors.length === 0) return value ?? {};
  const [{ error, offset }] = errors;
  const reason = printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
  throw new ProblemError({
    file,
    line: lineAt(text, offset),
    message: `This is not valid JSON: ${reason.toLowerCase()}.`,
    remedy: "Correct the syntax on this line or the one before it.",
  });
}
