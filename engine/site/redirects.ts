import { baseOf, chapterUrl, pagePath, type SiteFiles } from "../base/urls.ts";
import type { Chapter } from "../markdown/chapter.ts";
import { escapeHtml } from "../markdown/parser.ts";

/** For each README that is its folder's page, a `README/` that leads there. */
export function redirects(chapters: Chapter[]): SiteFiles {
  return new Map(chapters.flatMap(({ file, url, title }) => {
    const from = chapterUrl(file);
    if (from === url) return [];
    const [to, name] = [baseOf(from) + url, escapeHtml(title)];
    return [[
      pagePath(from),
      `<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>${name}</title>
<script>location.replace("${to}" + location.hash)</script>
<meta http-equiv="refresh" content="0; url=${to}"><link rel="canonical" href="${to}">
</head><body><a href="${to}">${name}</a></body></html>
`,
    ]];
  }));
}
