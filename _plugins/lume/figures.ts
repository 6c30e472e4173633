// Figures go through a site's templates and processors as drafts, and are
// finished just before the pages are saved.

import type { Page } from "lume/core/file.ts";
import type Site from "lume/core/site.ts";
import { baseOf, type SiteFiles, toUrl } from "../../engine/base/urls.ts";
import { EDITOR_FOLDER } from "../../engine/figure/editor_files.ts";
import type { Figure } from "../../engine/figure/figure.ts";
import { editorAssets, pageAssets } from "../../engine/site/assets.ts";
import { editorIndex } from "../../engine/site/editor_index.ts";
import { figureHtml } from "../../engine/site/figure_html.ts";
import type { BuildContext } from "../../engine/work/context.ts";
import { editText } from "./compressed.ts";

/**
 * A placeholder for the relative path to the site's root, which is unknown
 * while a template may put the figure on any page.
 */
const BASE = "unwrapped-base:";
const DRAFT_URL = new RegExp(`${BASE}([^\\s"&<>\\\\]+)`, "g");

/**
 * A placeholder for the tag `code`: Lume's highlighters would replace whatever
 * is in a `<pre><code>`.
 */
const CODE = "unwrapped-draft-code";

const FIGURE = /<figure\b[^>]*\buw-figure\b/;

export function draftFigure(figure: Figure): string {
  return figureHtml(figure, BASE).replace(
    /(<pre data-source[^>]*><)code(>[^]*?<\/)code>/g,
    `$1${CODE}$2${CODE}>`,
  );
}

/**
 * Replaces the placeholders in each page and feed, and with `link` adds the
 * figures' styles and script. Returns the URLs of the site that the figures
 * refer to.
 */
export async function finishFigures(
  site: Site,
  link: boolean,
): Promise<Set<string>> {
  const used = new Set<string>();
  for (const page of site.pages) {
    const path = page.data.url.replace(/\.(gz|br)$/, "");
    const isHtml = /(\/|\.x?html)$/.test(path);
    if (!isHtml && !/\.(xml|rss|atom|json)$/.test(path)) continue;
    const base = isHtml ? baseOf(path.slice(1)) : site.url("/", true);
    await editText(page, (draft) => {
      if (!draft.includes("uw-figure")) return undefined;
      for (const [, url] of draft.matchAll(DRAFT_URL)) used.add(url);
      const text = draft.replaceAll(BASE, base).replaceAll(CODE, "code");
      const tags = link && isHtml && FIGURE.test(text)
        ? `<link rel="stylesheet" href="${base}unwrapped/figures.css">` +
          `<script type="module" src="${base}unwrapped/figures.js"></script>`
        : "";
      return text.replace(/<\/head>|$/i, (end) => tags + end);
    });
  }
  return used;
}

/** Leaves out the source of figures whose pages a plugin has removed. */
export function usedFiles(files: SiteFiles, urls: Set<string>): SiteFiles {
  return new Map(
    [...files].filter(([path]) =>
      path.startsWith(EDITOR_FOLDER) || urls.has(toUrl(path))
    ),
  );
}

/** The styles and script if a page links them, and the editor if one opens it. */
export async function usedAssets(
  pages: Page[],
  context: BuildContext,
): Promise<SiteFiles> {
  const isUsed = (pattern: RegExp): boolean =>
    pages.some((page) => page.isHTML && pattern.test(page.text));
  if (!isUsed(/unwrapped\/figures\./)) return new Map();
  const isEditable = isUsed(/<button\b[^>]* data-edit=/);
  const [styles, editor] = await Promise.all([
    pageAssets(context),
    isEditable ? editorAssets(context) : [],
  ]);
  const wanted = isEditable
    ? /^unwrapped\/(figures\.|editor\/)/
    : /^unwrapped\/figures\./;
  const assets = [...styles, ...editor, ...editorIndex()];
  return new Map(assets.filter(([path]) => wanted.test(path)));
}
