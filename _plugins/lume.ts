// The Lume plugin: expands the embeds in the Markdown pages of any Lume site.

import type { Page } from "lume/core/file.ts";
import type Site from "lume/core/site.ts";
import { Problems } from "../engine/base/problem.ts";
import { baseOf } from "../engine/base/urls.ts";
import type { MarkdownIt } from "../engine/deps/markdown_it.ts";
import { Figures } from "../engine/figure/figures.ts";
import type { Embed } from "../engine/markdown/embed.ts";
import { embedPlugin } from "../engine/markdown/embeds.ts";
import { ExampleRunner } from "../engine/run/example_runner.ts";
import { Runtimes } from "../engine/run/runtimes.ts";
import { siteAssets } from "../engine/site/assets.ts";
import { figureHtml } from "../engine/site/figure_html.ts";
import { BuildContext } from "../engine/work/context.ts";
import { currentBuild, startBuild } from "./lume/current_build.ts";
import { fileOf, linkAssets, publish, sourceOf } from "./lume/pages.ts";
import { renderOnOutsideChange, watchOutsideSrc } from "./lume/watch.ts";

export interface Options {
  /** Seconds that each example may run for. */
  timeout?: number;
  /** Whether to keep results in `_cache/`. `LUME_NOCACHE` also turns it off. */
  cache?: boolean;
  /** Whether to link the figures' styles and script from the pages with one. */
  linkAssets?: boolean;
}

export const defaults = {
  timeout: 10,
  cache: true,
  linkAssets: true,
} satisfies Options;

/** What Lume gives markdown-it while it renders a page. */
interface Env {
  data?: { page: Page };
}

export default function unwrapped(userOptions?: Options): (site: Site) => void {
  const options = { ...defaults, ...userOptions };

  return (site: Site): void => {
    const runtimes = new Runtimes();
    const withFigures = new WeakSet<Page>();
    const base = (page: Page): string => baseOf(page.data.url.slice(1));
    let parser: MarkdownIt;

    site.hooks.markdownIt((md: MarkdownIt) => {
      parser = md;
      embedPlugin(md, (embed: Embed, { data }: Env): string => {
        if (!data) {
          throw new Error("An embed works in a page, not in the md filter.");
        }
        withFigures.add(data.page);
        // An engine that runs after Markdown would keep the last build's figures.
        site.formats.deleteCache(data.page.sourcePath);
        const figure = currentBuild(site).figures.get(
          fileOf(site, data.page),
          embed,
        );
        return figureHtml(figure, base(data.page));
      });
    });

    renderOnOutsideChange(site);

    site.addEventListener("afterLoad", () => {
      const examples = new ExampleRunner(
        runtimes,
        new BuildContext({
          root: site.root(),
          cache: options.cache && site.cache !== undefined,
          timeout: options.timeout,
        }),
      );
      startBuild(site, {
        examples,
        figures: new Figures(examples),
        problems: new Problems(),
      });
    });

    site.preprocess([".md"], async function runExamples(pages): Promise<void> {
      const { examples, figures, problems } = currentBuild(site);
      await figures.make(
        pages.map((page) => sourceOf(site, page, parser)),
        problems,
      );
      watchOutsideSrc(site, examples.context.root.touched);
      problems.throwIfAny();
    });

    site.process(async function publishFigures(pages): Promise<void> {
      const { examples, figures } = currentBuild(site);
      for (const page of pages) {
        if (options.linkAssets && withFigures.has(page)) {
          linkAssets(page, base(page));
        }
      }
      publish(site, figures.files);
      publish(site, await siteAssets(examples.context.cache));
    });

    site.addEventListener("afterBuild", () => {
      currentBuild(site).examples.context.cache.prune();
      // Lume's process ends only once our threads and children have.
      runtimes[Symbol.dispose]();
    });
  };
}
