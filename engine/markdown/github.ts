import {
  alert,
  emoji,
  footnote,
  type MarkdownIt,
  tasklist,
} from "../deps/markdown_it.ts";

/** A markdown-it plugin for what GitHub renders beyond CommonMark and tables. */
export function githubPlugin(md: MarkdownIt): void {
  md.use(alert).use(footnote).use(tasklist).use(emoji, { shortcuts: {} });
  md.renderer.rules.alert_title = (tokens, index): string => {
    const title = tokens[index].markup.replace(/^./, (c) => c.toUpperCase());
    return `<p class="markdown-alert-title">${title}</p>\n`;
  };
  // GitHub has no `^[inline notes]`.
  md.disable("footnoteInline");

  // Without "www.", a bare name is no address: `README.md` is not in Moldova.
  md.set({ linkify: true });
  md.linkify.set({ fuzzyLink: false }).add("//", null).add("ftp:", null).add(
    "www.",
    {
      validate: (text, at, self): number => {
        const length = self.testSchemaAt(
          `http://${text.slice(at)}`,
          "http:",
          5,
        );
        return Math.max(0, length - "//".length);
      },
      normalize(match): void {
        match.url = `http://${match.url}`;
      },
    },
  );
}
