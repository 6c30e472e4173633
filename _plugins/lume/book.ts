// Makes a Lume site our book: its chapters, layout, navigation and other files.
// It goes after the plugin in ../lume.ts, which expands the embeds.

import moduleLoader from "lume/core/loaders/module.ts";
import type { Engine } from "lume/core/renderer.ts";
import type Site from "lume/core/site.ts";
import { envBoolean } from "lume/core/utils/env.ts";
import { log } from "lume/core/utils/log.ts";
import type { PageProps } from "../../_includes/page_props.ts";
import { ProblemError } from "../../engine/base/problem.ts";
import type { MarkdownIt } from "../../engine/deps/markdown_it.ts";
import type { ComponentType } from "../../engine/deps/preact.ts";
import { removeScratch } from "../../engine/files/scratch.ts";
import type { Chapter } from "../../engine/markdown/chapter.ts";
import { markupPlugin } from "../../engine/markdown/markup.ts";
import { SiteAssembler } from "../../engine/site/assembler.ts";
import { siteAssets } from "../../engine/site/assets.ts";
import { localWarning } from "../../engine/site/indexes.ts";
import { renderLayout } from "../../engine/site/layout.ts";
import { searchIndex } from "../../engine/site/search.ts";
import { currentBuild } from "./current_build.ts";
import { publish } from "./pages.ts";
import { writeLikeBuild } from "./writer.ts";

interface ChapterData {
  chapter: Chapter;
  /** In a layout, the rendered chapter. */
  content: string;
}

/** Stands in for a missing docs/index.md, whose page the assembler makes up. */
const NO_HOME = "unwrapped://home";

export default function book(): (site: Site) => void {
  return (site: Site): void => {
    let assembler: SiteAssembler;

    writeLikeBuild(site);
    site.ignore((path) => !/^\/docs(\/|$)/.test(path));
    site.remote("/docs/index.md", NO_HOME);
    site.data("layout", "layouts/book.tsx");

    site.addEventListener("afterLoad", async () => {
      const { examples, problems } = currentBuild(site);
      assembler = new SiteAssembler(
        examples,
        site.options.location as URL,
        problems,
        { withDrafts: envBoolean("LUME_DRAFTS") },
      );
      currentBuild(site).isPublic = assembler.isPublic;
      await assembler.prepare(problems);
    });

    // The assembler has read the chapters. Unlike Lume's loader, it decodes
    // UTF-16 and gives errors a line.
    site.loadPages([".md"], {
      engine: site.formats.get(".md")!.engines,
      loader(path: string) {
        const chapter = assembler.chapters.find(({ file }) =>
          path === NO_HOME ? file === "docs/index.md" : path === site.src(file)
        );
        return Promise.resolve(
          chapter
            ? {
              chapter,
              content: chapter.body,
              url: `/${decodeURIComponent(chapter.url)}`,
            }
            : { url: false as const },
        );
      },
    });

    site.hooks.markdownIt((md: MarkdownIt) => {
      md.enable("code");
      markupPlugin(
        md,
        ({ data }: { data: ChapterData }) => assembler.resolver(data.chapter),
      );
    });

    const preact: Engine = {
      includes: site.options.includes,
      render(layout: unknown, data: unknown): string {
        const { chapter, content } = data as ChapterData;
        return renderLayout(
          layout as ComponentType<PageProps>,
          assembler.layoutProps(chapter, content),
        );
      },
      addHelper(): void {},
      deleteCache(): void {},
    };
    site.loadPages([".tsx"], {
      loader: moduleLoader,
      engine: preact,
      pageSubExtension: ".page",
    });

    // After the plugin has finished the figures.
    site.addEventListener("beforeSave", async () => {
      const { examples, figures } = currentBuild(site);
      const pages = new Map(
        site.pages.map((page) => [page.data.chapter?.file, page]),
      );
      const rendered = assembler.chapters.map(({ file, url }) => {
        if (pages.has(file)) return { url, html: pages.get(file)!.text };
        throw new ProblemError({
          file,
          message:
            "Lume left this chapter out, and the book's contents list it.",
          remedy:
            'Correct any error that Lume printed. To leave a chapter out, give it "draft: true", and not `filter_pages`.',
        });
      });
      publish(site, assembler.files(figures));
      publish(
        site,
        await siteAssets(examples.context).finally(removeScratch),
      );
      publish(site, await searchIndex(rendered, examples.context.cache));
    });

    site.addEventListener("afterBuild", () => {
      const warning = localWarning(site.options.location as URL);
      if (warning && !envBoolean("LUME_LIVE_RELOAD")) log.warn(warning);
    });
  };
}
