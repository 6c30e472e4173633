// The Lume plugin: expands the embeds in the Markdown pages of any Lume site.

import type { Page } from "lume/core/file.ts";
import type Site from "lume/core/site.ts";
import { denoPath } from "../engine/base/deno_path.ts";
import { Problems } from "../engine/base/problem.ts";
import type { MarkdownIt } from "../engine/deps/markdown_it.ts";
import { Figures } from "../engine/figure/figures.ts";
import { publicSource } from "../engine/figure/public_source.ts";
import { removeScratch } from "../engine/files/scratch.ts";
import type { Embed } from "../engine/markdown/embed.ts";
import { embedPlugin } from "../engine/markdown/embeds.ts";
import { ExampleRunner } from "../engine/run/example_runner.ts";
import { Runtimes } from "../engine/run/runtimes.ts";
import { BuildContext } from "../engine/work/context.ts";
import { currentBuild, startBuild } from "./lume/current_build.ts";
import {
  draftFigure,
  finishFigures,
  usedAssets,
  usedFiles,
} from "./lume/figures.ts";
import {
  fileOf,
  isMarkdown,
  linesBefore,
  publish,
  sourceOf,
} from "./lume/pages.ts";
import { explainRefusal, requirePermissions } from "./lume/permissions.ts";
import { unexpandedEmbed } from "./lume/unexpanded.ts";
import { watchOutsideSrc } from "./lume/watch.ts";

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
    let parser: MarkdownIt;

    site.hooks.markdownIt((md: MarkdownIt) => {
      parser = md;
      embedPlugin(
        md,
        (embed: Embed, { data }: Env) => renderEmbed(site, embed, data?.page),
      );
    });

    /**
     * Runs a step, then closes the runners and removes the temporary folder.
     * `lume -s` runs the plugin in a Worker, which gets no `unload` event to
     * clean up in.
     */
    const tidily = async (step: () => Promise<void>): Promise<void> => {
      try {
        await step();
      } catch (error) {
        throw explainRefusal(error);
      } finally {
        for (const runner of runtimes.runners.values()) runner.close?.();
        removeScratch();
      }
    };

    requirePermissions();
    // Fetches the pinned Deno now, so that a failure is reported once.
    denoPath();
    const watch = watchOutsideSrc(site);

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
        figures: new Figures(
          examples,
          (file) => currentBuild(site).isPublic!(file),
        ),
        problems: new Problems(),
        published: new Map(),
      });
    });

    // An embed makes no file public for other examples, as `filter_pages` may yet
    // remove the embed's page.
    site.addEventListener("beforeRender", ({ pages }) => {
      const build = currentBuild(site);
      const home = pages.find(({ data }) => data.url === "/");
      build.isPublic ??= publicSource(
        build.examples.context.root,
        [home?.data.publish ?? []].flat().map(String),
      );
    });

    site.preprocess((pages) =>
      tidily(async () => {
        const { examples, figures, problems } = currentBuild(site);
        await figures.make(
          pages.filter((page) => isMarkdown(site, page))
            .map((page) => sourceOf(site, page, parser)),
          problems,
        );
        watch(examples.context.root.touched);
        problems.throwIfAny();
      })
    );

    site.addEventListener("afterRender", ({ pages }) => {
      const { problems } = currentBuild(site);
      problems.add(...pages.flatMap((page) => unexpandedEmbed(site, page)));
      problems.throwIfAny();
    });

    site.addEventListener("beforeSave", () =>
      tidily(async () => {
        const { examples, figures } = currentBuild(site);
        const urls = await finishFigures(site, options.linkAssets);
        publish(site, await usedAssets(site.pages, examples.context));
        publish(site, usedFiles(figures.files, urls));
      }));

    site.addEventListener("afterBuild", () => {
      currentBuild(site).examples.context.cache.prune();
      // Lume cannot exit while the checker's Worker or a child process is
      // alive.
      runtimes[Symbol.dispose]();
    });
  };
}

/**
 * Adds any problem to `problems`. After a throw, Lume would drop the page and
 * carry on.
 */
function renderEmbed(site: Site, embed: Embed, page?: Page): string {
  const { figures, problems } = currentBuild(site);
  if (!page) {
    problems.add({
      message: `The embed of ${embed.url} went through the md filter.`,
      remedy: "Write it in a Markdown page, not in a template or in data.",
    });
    return "";
  }
  // An engine that runs after Markdown would keep the last build's figures.
  site.formats.deleteCache(page.sourcePath);
  const file = fileOf(site, page);
  const figure = figures.get(file, embed);
  if (figure) return draftFigure(figure);
  problems.add({
    file,
    line: linesBefore(page) + embed.line,
    message:
      `A template wrote or changed the embed of ${embed.url} after the examples were run.`,
    remedy:
      "Write the embed in the Markdown file itself, with no template tag in its path or caption.",
  });
  return "";
}
