// What an import in an example stands for, by Deno's rules and not by Node's.

import ts from "../deps/typescript.js";
import { resolveLink } from "../files/root.ts";

const FOLDER = "/unwrapped-types/";

/** The module that `with { type: … }` makes of any file. */
export const RAW_TYPES: Record<string, string> = {
  [`${FOLDER}text.d.mts`]: "declare const text: string; export default text;",
  [`${FOLDER}bytes.d.mts`]:
    "declare const bytes: Uint8Array<ArrayBuffer>; export default bytes;",
};

const TYPES_DIRECTIVE = /@(?:ts|deno)-types=["'](.+?)["'].*\s*$/;
const SELF_TYPES = /^\s*\/\/\s*@ts-self-types=["'](.+?)["']/m;

/** The specifier to take types from: that of a `@ts-types` comment, if any. */
export function typesSpecifier(
  literal: ts.StringLiteralLike,
  from: ts.SourceFile,
): string {
  const { parent } = literal;
  // An import that the compiler adds has no place in the text.
  if (literal.pos < 0) return literal.text;
  const before = from.text.slice(parent.pos, parent.getStart(from));
  return TYPES_DIRECTIVE.exec(before)?.[1] ?? literal.text;
}

/** For an import of text or bytes. */
export function resolveRaw(
  literal: ts.StringLiteralLike,
  from: ts.SourceFile,
): ts.ResolvedModuleFull | undefined {
  const attributes = from.text.slice(literal.end, literal.parent.end);
  const type = /\btype["']?\s*:\s*["'](text|bytes)\b/.exec(attributes)?.[1];
  return type ? resolved(`${FOLDER}${type}.d.mts`) : undefined;
}

/** Deno takes a path as it is written, and tries no other extension. */
export function resolveFile(
  specifier: string,
  from: string,
  texts: Map<string, string>,
): ts.ResolvedModuleFull | undefined {
  const path = specifier.startsWith(".") ? resolveLink(from, specifier) : "";
  if (!texts.has(path)) return undefined;
  const own = /js$/.test(path) && SELF_TYPES.exec(texts.get(path)!)?.[1];
  const types = own && resolveLink(path, own);
  return resolved(types && texts.has(types) ? types : path);
}

function resolved(path: string): ts.ResolvedModuleFull {
  const extension = path.match(/(\.d)?\.\w+$/)?.[0] ?? "";
  return { resolvedFileName: path, extension };
}
