import type { Token } from "../deps/markdown_it.ts";
import { isBreak, type Piece } from "./inline.ts";

export const KINDS = [
  "example",
  "source",
  "chart",
  "exercise",
  "diagram",
  "differences",
  "short",
  "predict",
  "kinds",
] as const;

export type Kind = typeof KINDS[number];

/** `[!kind Caption](url)`, as a chapter has it. */
export interface Embed {
  kind: Kind;
  url: string;
  caption: CaptionPart[];
  /** Its first and last lines in the parsed text, counted from 1. */
  line: number;
  lastLine: number;
}

/** A caption is text and code spans. Any other markup in it shows literally. */
export interface CaptionPart {
  text: string;
  code: boolean;
}

/** Reads a `Piece` as an embed, if it is a link whose text starts with `!kind`. */
export function readEmbed(
  { tokens, line, lastLine }: Piece,
): Embed | undefined {
  const [open, ...label] = tokens;
  if (open.type !== "link_open" || label[0].type !== "text") return undefined;
  const [first, ...rest] = label.slice(0, -1).map(captionPart);
  const [start, word] = /^!(\S+)/.exec(first.text) ?? [""];
  const kind = KINDS.find((known) => known === word);
  if (!kind) return undefined;
  const caption = [{ ...first, text: first.text.slice(start.length) }, ...rest];
  return { kind, url: String(open.attrGet("href")), caption, line, lastLine };
}

/** A key that is equal for two embeds of a chapter if they make the same figure. */
export function embedKey({ kind, url, caption }: Embed): string {
  return JSON.stringify([kind, url, caption]);
}

function captionPart(token: Token): CaptionPart {
  if (isBreak(token)) return { text: " ", code: false };
  const isEmphasis = /^(em|strong|s)_/.test(token.type);
  return {
    text: isEmphasis ? token.markup : token.content,
    code: token.type === "code_inline",
  };
}
