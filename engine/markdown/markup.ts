import Slugger from "../deps/github_slugger.ts";
import type { MarkdownIt, StateCore, Token } from "../deps/markdown_it.ts";
import { githubPlugin } from "./github.ts";
import { rewriteAddresses } from "./html.ts";
import { headingText, plainText } from "./inline.ts";

/** What rendering a chapter needs to know beyond its text. */
export interface MarkupResolver {
  /** A link as the chapter has it, made into the link that its page needs. */
  href(url: string): string;
  /** A fence's code, highlighted. */
  fence(code: string, language: string): string;
}

/** A markdown-it plugin for the book's dialect, quotes, headings, links and blocks. */
export function markupPlugin<Env>(
  md: MarkdownIt,
  resolver: (env: Env) => MarkupResolver,
): void {
  const { escapeHtml } = md.utils;
  const { rules } = md.renderer;
  // Only curly quotes: the typographer's other replacements would turn
  // `--force` into a dash.
  md.set({ typographer: true }).disable("replacements");
  githubPlugin(md);
  md.core.ruler.push("heading_ids", addHeadingIds);

  rules.heading_close = (tokens, index): string => {
    const { tag } = tokens[index];
    if (tag === "h1") return "</h1>\n";
    const id = escapeHtml(String(tokens[index - 2].attrGet("id")));
    const text = escapeHtml(
      headingText(tokens[index - 1].children ?? []).trim(),
    );
    return `<a class="anchor" href="#${id}" aria-label="Link to ${text}" data-pagefind-ignore></a></${tag}>\n`;
  };

  rules.table_open = (): string =>
    '<div class="table" tabindex="0">\n<table>\n';
  rules.table_close = (): string => "</table>\n</div>\n";

  rules.fence = rules.code_block = (tokens, index, _options, env): string => {
    const html = resolver(env as Env).fence(...fenceOf(tokens[index]));
    return `<pre class="fence" tabindex="0"><code>${html}</code></pre>\n`;
  };

  rules.link_open = rules.image = (tokens, index, _options, env): string => {
    const token = tokens[index];
    const attrs = token.attrs!.map(([name, value]) => {
      const text = name === "href" || name === "src"
        ? resolver(env as Env).href(String(value))
        : name === "alt"
        ? plainText(token.children ?? [])
        : String(value);
      return ` ${name}="${escapeHtml(text)}"`;
    });
    return `<${token.tag}${attrs.join("")}>`;
  };

  rules.html_block = rules.html_inline = (
    tokens,
    index,
    _options,
    env,
  ): string =>
    rewriteAddresses(tokens[index].content, resolver(env as Env).href);
}

/** The code and the language of a fence or an indented block. */
export function fenceOf({ content, info }: Token): [string, string] {
  // Other tools' settings may touch the name: `js{1}`, `rust,ignore`, `{.js}`.
  const language = /[\w#+-]+/.exec(info)?.[0] ?? "";
  return [content.replace(/\n$/, ""), language.toLowerCase()];
}

/** GitHub's ids, so that a link to a section also works on a code host. */
function addHeadingIds({ tokens }: StateCore): void {
  const slugger = new Slugger();
  tokens.forEach((token, index) => {
    if (token.type !== "heading_open") return;
    const text = (tokens[index + 1].children ?? [])
      .map((child) =>
        child.type === "emoji"
          ? { ...child, content: child.markup } as Token
          : child
      );
    token.attrSet(
      "id",
      slugger.slug(headingText(text)) || slugger.slug("section"),
    );
  });
}
