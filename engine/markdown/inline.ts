import type { Token } from "../deps/markdown_it.ts";

/** A whole link, or any one other inline token, with the lines it is on. */
export interface Piece {
  tokens: Token[];
  line: number;
  lastLine: number;
}

/**
 * Inline tokens by line. A line ends at a break, which it includes, unless the
 * break is inside a link or emphasis.
 */
export function splitInline(children: Token[], firstLine: number): Piece[][] {
  const lines: Piece[][] = [[]];
  let line = firstLine;
  let depth = 0;
  let link: { piece: Piece; depth: number } | undefined;
  for (const token of children) {
    const piece = link?.piece ?? { tokens: [], line, lastLine: line };
    if (!link) lines.at(-1)!.push(piece);
    if (!link && token.type === "link_open") link = { piece, depth };
    piece.tokens.push(token);
    piece.lastLine = line;
    depth += token.nesting;
    if (depth === link?.depth) link = undefined;
    if (isBreak(token)) {
      line++;
      if (depth === 0) lines.push([]);
    }
  }
  return lines.filter((pieces) => pieces.length > 0);
}

export function isBreak(token?: Token): boolean {
  return token?.type === "softbreak" || token?.type === "hardbreak";
}

/** What inline tokens read as, without their markup. An image reads as its alt text. */
export function plainText(tokens: Token[]): string {
  return tokens.map(textOf).join("").trim();
}

/** Keeps the spaces around an image or a tag, as GitHub's anchors do. */
export function textWithoutImages(tokens: Token[]): string {
  return tokens.filter(({ type }) => type !== "image").map(textOf).join("");
}

/** Alt text counts only in a heading that has no other text, such as a logo. */
export function headingText(tokens: Token[]): string {
  const text = textWithoutImages(tokens);
  return text.trim() ? text : plainText(tokens);
}

function textOf(token: Token): string {
  return isBreak(token)
    ? " "
    : token.type === "html_inline"
    ? ""
    : token.content;
}
