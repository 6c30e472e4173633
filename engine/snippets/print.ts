// Copies a module's statements as they were written, comments included.

import ts from "../deps/typescript.js";
import { isLink, type Module } from "./modules.ts";

/** A statement as the copy has it, or `undefined` to leave it out. */
export type CodeOf = (
  module: Module,
  statement: ts.Statement,
) => string | undefined;

/** Replaces `start` up to `end` of a file's text. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/**
 * A `<reference lib>` comment. It applies to the whole program, so a copy moves
 * it to the top.
 */
export const LIBRARY = /^\/\/\/ *<reference lib=.*\n/gm;

const BLANK_LINE = /\n[ \t]*\n/;

export function replacing(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

/** A statement's text after edits that do not overlap. */
export function edited(statement: ts.Node, edits: Edit[]): string {
  const { text } = statement.getSourceFile();
  let position = statement.getStart();
  let result = "";
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, statement.end);
}

/** The comment that stands directly above a statement, with its line end. */
export function commentAbove(statement: ts.Statement): string {
  const { text } = statement.getSourceFile();
  const above = text.slice(statement.pos, statement.getStart());
  // The first line may be the end of the statement before.
  return above.replace(statement.pos > 0 ? /.*/ : "", "").split(BLANK_LINE).at(
    -1,
  )!.trimStart();
}

/**
 * A file with each statement replaced by what `rewrite` gives. If `rewrite` gives
 * nothing, the statement is left out with its comments. The comment that opens
 * the file stays, unless `fileComment` is false.
 */
export function printStatements(
  source: ts.SourceFile,
  rewrite: (statement: ts.Statement) => string | undefined,
  { fileComment = true }: { fileComment?: boolean } = {},
): string {
  const { text, statements } = source;
  let result = "";
  let position = 0;
  let blank = false;
  const add = (piece: string): void => {
    if (piece.trim() === "") return;
    result += (blank ? "\n\n" : "\n") + piece.trim();
    blank = false;
  };

  for (const statement of statements) {
    let above = text.slice(position, statement.getStart());
    if (position === 0) {
      if (!fileComment) above = commentAbove(statement);
      above = above.replace(LIBRARY, "");
    }
    position = ts.getTrailingCommentRanges(text, statement.end)?.at(-1)?.end ??
      statement.end;
    blank ||= /^[ \t]*\n[ \t]*\n/.test(above);
    const code = rewrite(statement);
    if (code !== undefined) {
      add(above + code + text.slice(statement.end, position));
    } else if (fileComment && statement === statements[0]) {
      const paragraphs = above.split(BLANK_LINE);
      const heading = isLink(statement) ? paragraphs : paragraphs.slice(0, -1);
      add(heading.join("\n\n").replace(/^\/\/ @ts-.*\n/gm, ""));
      blank = true;
    }
  }
  blank ||= BLANK_LINE.test(text.slice(position));
  add(text.slice(position));
  return result.trim();
}
