import type { Problem } from "../base/problem.ts";
import type { MarkdownIt, StateCore, Token } from "../deps/markdown_it.ts";
import { type Embed, readEmbed } from "./embed.ts";
import { isBreak, type Piece, splitInline } from "./inline.ts";
import { mistypedEmbed, tooDeep } from "./mistakes.ts";

const CONTAINER = /^(blockquote|list_item)_open$/;

/**
 * A markdown-it plugin. It turns each embed into a block of its own, which
 * `render` is asked for. An embed that shares a paragraph with other lines is
 * taken out of it; what cannot be taken for one is noted for `embedsIn`.
 */
export function embedPlugin<Env>(
  md: MarkdownIt,
  render: (embed: Embed, env: Env) => string,
): void {
  md.core.ruler.after("inline", "embeds", (state: StateCore): void => {
    state.tokens = pairLanguages(liftEmbeds(state), state);
  });
  md.renderer.rules.embed = (tokens, index, _options, env): string =>
    `${render(embedOf(tokens[index])!, env as Env)}\n`;
  md.renderer.rules.embed_mistake = (): string => "";
}

/** The embeds of a parsed text, and the mistakes that were meant as embeds. */
export function embedsIn(
  tokens: Token[],
): { embeds: Embed[]; mistakes: Problem[] } {
  return {
    embeds: tokens.flatMap((token) => embedOf(token) ?? []),
    mistakes: tokens.filter(({ type }) => type === "embed_mistake")
      .map(({ meta }) => meta!.mistake as Problem),
  };
}

function liftEmbeds(state: StateCore): Token[] {
  const result: Token[] = [];
  const add = (type: string, meta: Token["meta"]): void => {
    result.push(
      Object.assign(new state.Token(type, "", 0), { meta, block: true }),
    );
  };
  const noteMistakes = (pieces: Piece[], alone: boolean): void => {
    for (const piece of pieces) {
      const mistake = mistypedEmbed(piece, alone);
      if (mistake) add("embed_mistake", { mistake });
    }
  };

  const { tokens, md: { options: { maxNesting } } } = state;
  let line = 1;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    // A table cell has no position of its own, but its row has.
    if (token.map) line = token.map[0] + 1;
    // markdown-it drops what lies deeper, and all that follows in that list.
    if (CONTAINER.test(token.type) && token.level + 1 >= maxNesting!) {
      add("embed_mistake", { mistake: tooDeep(line, maxNesting!) });
    }
    if (token.type !== "paragraph_open") {
      const pieces = token.type === "html_block"
        ? [{ tokens: [token], line, lastLine: line }]
        : splitInline(token.children ?? [], line).flat();
      result.push(token);
      // After the block's closing token, so that it stays next to its content.
      if (pieces.length > 0 && token.type === "inline" && !state.inlineMode) {
        result.push(tokens[++index]);
      }
      noteMistakes(pieces, false);
      continue;
    }

    const [open, inline] = [token, tokens[++index]];
    // Such as the link back from a footnote.
    const appended: Token[] = [];
    while (tokens[++index].type !== "paragraph_close") {
      appended.push(tokens[index]);
    }
    const close = tokens[index];
    let prose: Piece[][] = [];
    const endProse = (): void => {
      const children = prose.flat().flatMap((piece) => piece.tokens);
      if (isBreak(children.at(-1))) children.pop();
      if (children.length > 0) {
        const map = [prose[0][0].line - 1, inline.map![1]];
        const part = Object.assign(new state.Token("inline", "", 0), inline);
        result.push(open, Object.assign(part, { children, map }), close);
      }
      for (const pieces of prose) {
        noteMistakes(pieces, prose.length === 1 && filled(pieces).length === 1);
      }
      prose = [];
    };
    for (const pieces of splitInline(inline.children ?? [], line)) {
      const embeds = filled(pieces).map(readEmbed);
      if (embeds.length === 0 || embeds.includes(undefined)) prose.push(pieces);
      else {
        endProse();
        for (const embed of embeds) add("embed", { embed });
      }
    }
    endProse();
    result.splice(result.at(-1) === close ? -1 : result.length, 0, ...appended);
  }
  return result;
}

/** Puts a Python example and the TypeScript one after it side by side. */
function pairLanguages(tokens: Token[], state: StateCore): Token[] {
  const html = (content: string): Token =>
    Object.assign(new state.Token("html_block", "", 0), { content });
  const shows = (index: number, extension: RegExp): boolean => {
    const embed = tokens[index] && embedOf(tokens[index]);
    return embed?.kind === "example" && extension.test(embed.url);
  };
  const opensPair = (index: number): boolean =>
    shows(index, /\.py(#|$)/) && shows(index + 1, /\.ts(#|$)/);

  return tokens.flatMap((token, index) => {
    if (opensPair(index)) return [html('<div class="pair">\n'), token];
    return opensPair(index - 1) ? [token, html("</div>\n")] : [token];
  });
}

function embedOf({ type, meta }: Token): Embed | undefined {
  return type === "embed" ? meta!.embed as Embed : undefined;
}

function filled(pieces: Piece[]): Piece[] {
  return pieces.filter(({ tokens: [first] }) =>
    !isBreak(first) && !(first.type === "text" && first.content.trim() === "")
  );
}
