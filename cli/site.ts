// The standalone driver: list the chapters, make their figures, render them.

import Layout from "../_includes/layouts/book.tsx";
import { Problems } from "../engine/base/problem.ts";
import { baseOf, pagePath, type SiteFiles } from "../engine/base/urls.ts";
import { Figures } from "../engine/figure/figures.ts";
import type { Chapter } from "../engine/markdown/chapter.ts";
import { renderMarkdown } from "../engine/markdown/parser.ts";
import type { ExampleRunner } from "../engine/run/example_runner.ts";
import { SiteAssembler, type SiteOptions } from "../engine/site/assembler.ts";
import { editorAssets, pageAssets } from "../engine/site/assets.ts";
import { figureHtml } from "../engine/site/figure_html.ts";
import { renderLayout } from "../engine/site/layout.ts";
import { searchIndex } from "../engine/site/search.ts";
import type { BuildContext } from "../engine/work/context.ts";
import { count } from "./report.ts";

/**
 * One build of the site, in parts that may be asked for in any order. Each is
 * made once. Bad input is noted in `problems`, and spoils only its own chapter.
 */
export class SiteBuild {
  readonly context: BuildContext;
  readonly problems: Problems = new Problems();
  readonly #assembler: SiteAssembler;
  readonly #figures: Figures;
  readonly #started = new Map<unknown, Promise<unknown>>();
  readonly #pages = new Map<Chapter, string>();
  readonly #parts: SiteFiles = new Map();
  readonly #startedAt: number;

  constructor(
    examples: ExampleRunner,
    location: URL,
    { startedAt = 0, ...options }: SiteOptions & { startedAt?: number } = {},
  ) {
    this.context = examples.context;
    this.#startedAt = startedAt;
    this.#assembler = new SiteAssembler(
      examples,
      location,
      this.problems,
      options,
    );
    this.#figures = new Figures(examples, this.#assembler.isPublic);
    this.#assembler.checkFiles(this.problems);
  }

  get chapters(): Chapter[] {
    return this.#assembler.chapters;
  }

  inReadingOrder(): Chapter[] {
    return this.#assembler.inReadingOrder();
  }

  /** A chapter's HTML, or `undefined` if the chapter has a problem. */
  page(chapter: Chapter): Promise<string | undefined> {
    return this.#once(chapter, async () => {
      await Promise.all([
        this.#figures.make([chapter], this.problems),
        this.#assembler.highlightFences(chapter),
      ]);
      if (this.problems.about(chapter.file).length > 0) return undefined;
      this.#pages.set(chapter, this.#render(chapter));
      return this.#pages.get(chapter);
    });
  }

  pageAssets(): Promise<void> {
    return this.#part("page", () => pageAssets(this.context));
  }

  editorAssets(): Promise<void> {
    return this.#part("editor", () => editorAssets(this.context));
  }

  snippets(): Promise<void> {
    return this.#once(
      "snippets",
      () => this.#assembler.makeSnippets(this.problems),
    );
  }

  /** Makes the whole site except the search index. */
  async makeAll(): Promise<void> {
    this.#figures.preload(this.chapters);
    await Promise.all([
      this.pageAssets(),
      ...this.chapters.map((chapter) => this.page(chapter)),
      this.editorAssets(),
      this.snippets(),
    ]);
  }

  /** Indexes the pages that are made. */
  search(): Promise<void> {
    const pages = [...this.#pages].map(([{ url }, html]) => ({ url, html }));
    return this.#part("search", () => searchIndex(pages, this.context.cache));
  }

  /** The files that are made so far. */
  files(): SiteFiles {
    return new Map([
      ...this.#assembler.files(this.#figures, [...this.#pages.keys()]),
      ...this.#figures.files,
      ...this.#parts,
      ...[...this.#pages].map(([{ url }, html]) =>
        [pagePath(url), html] as const
      ),
    ]);
  }

  summary(): string {
    const { run, cached } = this.context.counts;
    const seconds = ((performance.now() - this.#startedAt) / 1000).toFixed(1);
    return `Built ${count(this.#pages.size, "page")}: ${
      count(run, "example")
    } run, ${cached} cached, in ${seconds} s`;
  }

  #render(chapter: Chapter): string {
    const { file, url, tokens } = chapter;
    const content = renderMarkdown(tokens, {
      ...this.#assembler.resolver(chapter),
      figure: (embed) =>
        figureHtml(this.#figures.get(file, embed)!, baseOf(url)),
    });
    return renderLayout(Layout, this.#assembler.layoutProps(chapter, content));
  }

  #part(name: string, make: () => Promise<SiteFiles>): Promise<void> {
    return this.#once(name, async () => {
      try {
        const files = await this.context.schedule.track(make());
        files.forEach((content, path) => this.#parts.set(path, content));
      } catch (error) {
        this.problems.absorb(error);
      }
    });
  }

  #once<T>(part: unknown, make: () => Promise<T>): Promise<T> {
    return this.#started.getOrInsertComputed(part, make) as Promise<T>;
  }
}
