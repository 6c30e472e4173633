import type { Page } from "lume/core/file.ts";
import type Site from "lume/core/site.ts";
import type { Problems } from "../../engine/base/problem.ts";
import type { Figures } from "../../engine/figure/figures.ts";
import type { IsPublic } from "../../engine/figure/public_source.ts";
import type { ExampleRunner } from "../../engine/run/example_runner.ts";

/** One build or update of a site, as both of our plugins see it. */
export interface LumeBuild {
  examples: ExampleRunner;
  figures: Figures;
  problems: Problems;
  /**
   * Set by the `book` plugin, or else by `unwrapped` once the home page is
   * loaded.
   */
  isPublic?: IsPublic;
  /** The files that we have added to the site, by path. */
  published: Map<string, Page>;
}

const builds = new WeakMap<Site, LumeBuild>();

export function startBuild(site: Site, build: LumeBuild): void {
  builds.set(site, build);
}

export function currentBuild(site: Site): LumeBuild {
  const build = builds.get(site);
  if (build) return build;
  throw new Error("Call site.use(unwrapped()) before site.use(book()).");
}
