import { existsSync } from "node:fs";
import { join } from "node:path";
import NotFound from "../../_includes/layouts/not_found.tsx";
import type { PageProps } from "../../_includes/page_props.ts";
import { Problems } from "../base/problem.ts";
import { pagePath, type SiteFiles } from "../base/urls.ts";
import type { Figures } from "../figure/figures.ts";
import { highlight } from "../figure/highlight.ts";
import { snippetPath } from "../figure/listing.ts";
import {
  type IsPublic,
  publicCopy,
  publicSource,
} from "../figure/public_source.ts";
import { type Chapter, hasTitleHeading } from "../markdown/chapter.ts";
import { checkUrls, readChapters } from "../markdown/chapters.ts";
import { docsFiles, MARKDOWN } from "../markdown/docs_files.ts";
import { fenceOf, type MarkupResolver } from "../markdown/markup.ts";
import { escapeHtml } from "../markdown/parser.ts";
import { embeddedFiles } from "../markdown/targets.ts";
import type { ExampleRunner } from "../run/example_runner.ts";
import { recipeFiles, snippetFiles } from "../snippets/recipes.ts";
import { chapterMarkdown } from "./chapter_markdown.ts";
import { describeBook, layoutProps, markdownPath } from "./contents.ts";
import { editorIndex } from "./editor_index.ts";
import { llmsText, sitemap } from "./indexes.ts";
import { renderLayout } from "./layout.ts";
import { Links } from "./links.ts";
import { playgroundFiles } from "./playground.ts";

export interface SiteOptions {
  withDrafts?: boolean;
  /** Replaces the `repository` of the home page's front matter. */
  repository?: string;
}

/**
 * The book as one build finds it: its chapters, and all of the site that is not
 * a figure. Both ways of building take their pages and files from here.
 */
export class SiteAssembler {
  readonly chapters: Chapter[];
  readonly isPublic: IsPublic;
  readonly #home: Chapter;
  readonly #examples: ExampleRunner;
  readonly #location: URL;
  readonly #links: Links;
  readonly #fences = new Map<string, string>();
  readonly #files: SiteFiles = new Map();
  #book?: PageProps["book"];

  constructor(
    examples: ExampleRunner,
    location: URL,
    problems: Problems,
    { withDrafts, repository }: SiteOptions = {},
  ) {
    const { root } = examples.context;
    this.#examples = examples;
    this.#location = new URL(location.href.replace(/\/?$/, "/"));
    this.chapters = readChapters(root, problems, withDrafts);
    this.#home = this.chapters.find(({ url }) => url === "")!;
    if (repository) this.#home.site.repository = repository;
    this.isPublic = publicSource(
      root,
      this.#home.site.publish?.map(({ path }) => path) ?? [],
      embeddedFiles(root, this.chapters, new Problems()).flatMap(({ shown }) =>
        shown
      ),
    );
    this.#links = new Links(root, this.chapters, this.isPublic);
  }

  /** The chapters as the contents list them, the home page first. */
  inReadingOrder(): Chapter[] {
    const urls = this.#contents().sections.flatMap(({ pages }) => pages).map((
      { url },
    ) => url);
    return this.chapters.toSorted((a, b) =>
      urls.indexOf(a.url) - urls.indexOf(b.url)
    );
  }

  /** Does all three of the steps below, for the whole book. */
  async prepare(problems: Problems): Promise<void> {
    this.checkFiles(problems);
    await Promise.all([
      ...this.chapters.map((chapter) => this.highlightFences(chapter)),
      this.makeSnippets(problems),
    ]);
  }

  /** Checks URLs and links, and reads the files that are published as they are. */
  checkFiles(problems: Problems): void {
    const { root } = this.#examples.context;
    const recipes = snippetFiles(root);
    const generated = [
      "404.html",
      "playground/",
      "llms.txt",
      "sitemap.xml",
      ...recipes.map(snippetPath),
      ...this.chapters.flatMap((c) => [pagePath(c.url), markdownPath(c)]),
    ];
    const copy = (file: string, path: string): string => {
      if (generated.includes(path)) {
        problems.add({
          file,
          message: `The build writes a /${path} of its own.`,
          remedy: "Rename or remove this file.",
        });
      }
      problems.attempt(() => this.#files.set(path, root.bytes(file)));
      return path;
    };
    const copied = docsFiles(root).filter((file) =>
      !MARKDOWN.test(file) && this.#links.mayCopy(file)
    )
      .map((file) => copy(file, file.replace(/^docs\//, "").normalize()));
    this.#checkPublishList(problems);
    checkUrls(this.chapters, problems);
    this.#links.check([...generated, ...copied], problems);
    this.#links.published.forEach(copy);
  }

  /** Must finish before the chapter is rendered. */
  async highlightFences({ tokens }: Chapter): Promise<void> {
    const fences = tokens
      .filter(({ type }) => type === "fence" || type === "code_block")
      .map(fenceOf);
    await Promise.all(fences.map(async ([code, language]) => {
      const html = await highlight(this.#examples.context, code, language);
      this.#fences.set(`${language} ${code}`, html);
    }));
  }

  /** Makes the recipes' single-file copies. */
  async makeSnippets(problems: Problems): Promise<void> {
    const { context } = this.#examples;
    await Promise.all(
      snippetFiles(context.root).map(async (path) => {
        try {
          const text = await publicCopy(
            context,
            this.#examples.load(path),
            this.isPublic,
          );
          this.#files.set(snippetPath(path), text);
        } catch (error) {
          problems.absorb(error);
        }
      }),
    );
  }

  resolver(chapter: Chapter): MarkupResolver {
    return {
      href: (url) => this.#links.href(chapter, url),
      fence: (code, language) => this.#fences.get(`${language} ${code}`)!,
    };
  }

  /** What the layout is given for a chapter that was rendered as `html`. */
  layoutProps(chapter: Chapter, html: string): PageProps {
    const titled = hasTitleHeading(chapter);
    return {
      ...layoutProps(this.#contents(), chapter),
      content: titled ? html : `<h1>${escapeHtml(chapter.title)}</h1>\n${html}`,
    };
  }

  /**
   * The files beside the pages, except assets and the search index. `made` are
   * the chapters whose figures are ready.
   */
  files(figures: Figures, made: Chapter[] = this.chapters): SiteFiles {
    const book = this.#contents();
    const notFound = renderLayout(NotFound, {
      book,
      page: {
        url: "404.html",
        title: "Page not found",
        description: book.description,
        headings: [],
      },
      // A host serves this page at any depth.
      base: book.location.pathname,
      content: "",
    });
    const editable = made.length === this.chapters.length
      ? [...figures.editable].sort()
      : undefined;
    return new Map([
      ...playgroundFiles(book),
      ...editorIndex(this.chapters, figures.files, book.hasRecipes, editable),
      ...this.#files,
      ...made.map((chapter) =>
        [markdownPath(chapter), chapterMarkdown(chapter, figures)] as const
      ),
      ["404.html", notFound],
      [
        ".nojekyll",
        "This site is built. GitHub Pages need not run Jekyll on it.\n",
      ],
      ["llms.txt", llmsText(book, this.chapters)],
      ["sitemap.xml", sitemap(book)],
    ]);
  }

  #checkPublishList(problems: Problems): void {
    const { root } = this.#examples.context;
    for (const { path, line } of this.#home.site.publish ?? []) {
      if (!path.startsWith("..") && existsSync(join(root.path, path))) continue;
      problems.add({
        file: this.#home.file,
        line,
        message:
          `"publish" lists ${path}, which is not in the book's root folder.`,
        remedy: 'Write each path from the root, as in "publish: [src]".',
      });
    }
  }

  #contents(): PageProps["book"] {
    const home = this.#home;
    const { logo, icon = logo } = home.site;
    return this.#book ??= {
      ...describeBook(this.chapters, this.#location),
      lang: home.lang,
      repository: home.site.repository,
      logo: logo && this.#links.href(home, logo, ""),
      icon: icon && this.#links.href(home, icon, ""),
      hasRecipes: recipeFiles(this.#examples.context.root).length > 0,
    };
  }
}
