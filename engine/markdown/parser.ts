import { markdownIt, type Token } from "../deps/markdown_it.ts";
import type { Embed } from "./embed.ts";
import { embedPlugin } from "./embeds.ts";
import { markupPlugin, type MarkupResolver } from "./markup.ts";

export interface RenderEnv extends MarkupResolver {
  figure(embed: Embed): string;
}

const md = markdownIt({ html: true });
embedPlugin(md, (embed, env: RenderEnv) => env.figure(embed));
markupPlugin(md, (env: RenderEnv) => env);

const plain = markdownIt({ typographer: true }).disable("replacements");

export const { escapeHtml } = md.utils;

export function parseMarkdown(text: string): Token[] {
  return md.parse(text, {});
}

export function renderMarkdown(tokens: Token[], env: RenderEnv): string {
  return md.renderer.render(tokens, md.options, { ...env });
}

/** For a short text outside any chapter, such as an exercise's hint. */
export function renderSnippet(text: string): string {
  return plain.render(text);
}
