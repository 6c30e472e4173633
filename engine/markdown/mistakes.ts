import type { Problem } from "../base/problem.ts";
import { chooseFrom, nearest } from "../base/suggest.ts";
import { lineAt } from "../files/text.ts";
import { KINDS, readEmbed } from "./embed.ts";
import { type Piece, plainText } from "./inline.ts";

const FORM = "[!example Caption](../examples/folder/file.ts)";
const OPENING = /\[\s*!\s*([a-z]+)/gi;
const LITERAL_HTML = /<!--[^]*?-->|<(pre|code|script|style)\b[^]*?<\/\1>/gi;

/**
 * The problem with a piece that was meant as an embed and is not one, so that
 * it never passes as a plain link or as text. `alone`: it is a whole paragraph.
 */
export function mistypedEmbed(
  piece: Piece,
  alone: boolean,
): Problem | undefined {
  const [token, ...rest] = piece.tokens;
  const { line } = piece;

  if (readEmbed(piece)) {
    return {
      line,
      message:
        "An embed cannot share its line with text, or stand in a heading or a table.",
      remedy:
        "Give it a paragraph of its own, with a blank line before and after.",
    };
  }

  if (token.type === "link_open" || token.type === "image") {
    const url = String(token.attrGet("href") ?? token.attrGet("src"));
    const label = plainText(token.children ?? rest);
    const [, bang, word = ""] = /^(!?)\s*([a-z]*)/i.exec(label)!;
    const toCode = /^[^:]*\.(?:[jt]s|py)(?:#|$)/.test(url);
    const near = nearest(word, KINDS);
    // An escaped "!" is a special token, and is meant literally.
    if (rest[0]?.type === "text_special") return undefined;
    const meant = bang
      ? near !== undefined || toCode
      : toCode && (token.type === "image" || alone && near === word);
    if (!meant) return undefined;
    return {
      line,
      message: `The link to ${url} is a mistyped embed.`,
      remedy: bang && near !== word
        ? chooseFrom(`!${word}`, KINDS.map((kind) => `!${kind}`))
        : `Write it as ${FORM}, with "!" and the word straight after the bracket.`,
    };
  }

  if (token.type !== "text" && token.type !== "html_block") return undefined;
  const text = token.content
    .replace(LITERAL_HTML, (literal) => literal.replace(/[^\n]/g, " "));
  const opening = text.matchAll(OPENING).find(([, word]) =>
    nearest(word, KINDS)
  );
  return opening && {
    line: line + lineAt(text, opening.index) - 1,
    message: `"${
      opening[0]
    }" starts an embed, but Markdown does not read it as a link.`,
    remedy: token.type === "html_block"
      ? "Leave a blank line between the HTML tag and the embed."
      : `Write it as ${FORM}, with %20 for each space in the path. To show it literally, put it in a code span.`,
  };
}

export function tooDeep(line: number, limit: number): Problem {
  return {
    line,
    message: `This is nested too deeply to be read: the limit is ${
      limit - 1
    } quotes, or ${limit / 2 - 1} lists.`,
    remedy: "Move it up a level, or give it a heading of its own.",
  };
}
