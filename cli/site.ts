// The standalone driver: list the chapters, make their figures, render them.

import Layout from "../_includes/layouts/book.tsx";
import { Problems } from "../engine/base/problem.ts";
import { baseOf, pagePath, type SiteFiles } from "../engine/base/urls.ts";
import { Figures } from "../engine/figure/figures.ts";
import { renderMarkdown } from "../engine/markdown/parser.ts";
import type { ExampleRunner } from "../engine/run/example_runner.ts";
import { SiteAssembler } from "../engine/site/assembler.ts";
import { siteAssets } from "../engine/site/assets.ts";
import { figureHtml } from "../engine/site/figure_html.ts";
import { renderLayout } from "../engine/site/layout.ts";
import { searchIndex } from "../engine/site/search.ts";
import { count } from "./report.ts";

/** A site that can be read, though not yet searched. */
export interface Site {
  pages: { url: string; html: string }[];
  /** The pages too. */
  files: SiteFiles;
}

export async function renderSite(
  examples: ExampleRunner,
  location: URL,
): Promise<Site> {
  const problems = new Problems();
  const assembler = new SiteAssembler(examples, location, problems);
  const figures = new Figures(examples);
  const [, , assets] = await Promise.all([
    figures.make(assembler.chapters, problems),
    assembler.prepare(problems),
    examples.context.schedule.track(siteAssets(examples.context.cache)),
  ]);
  problems.throwIfAny();

  const pages = assembler.chapters.map((chapter) => {
    const { file, url, tokens } = chapter;
    const content = renderMarkdown(tokens, {
      ...assembler.resolver(chapter),
      figure: (embed) => figureHtml(figures.get(file, embed), baseOf(url)),
    });
    const html = renderLayout(Layout, assembler.layoutProps(chapter, content));
    return { url, html };
  });
  const files: SiteFiles = new Map([
    ...assembler.files(figures),
    ...figures.files,
    ...assets,
    ...pages.map(({ url, html }) => [pagePath(url), html] as const),
  ]);
  return { pages, files };
}

/** All the site's files, with its search index. */
export async function withSearch(
  examples: ExampleRunner,
  site: Site,
): Promise<SiteFiles> {
  return new Map([
    ...site.files,
    ...await searchIndex(site.pages, examples.context.cache),
  ]);
}

export function summary(
  { context: { counts } }: ExampleRunner,
  site: Site,
  startedAt: number,
): string {
  const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);
  return `Built ${count(site.pages.length, "page")}: ${
    count(counts.run, "example")
  } run, ${counts.cached} cached, in ${seconds} s`;
}
