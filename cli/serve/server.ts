// Listens, builds the site, and builds it again after each change.

import { ProblemError } from "../../engine/base/problem.ts";
import type { SiteFiles } from "../../engine/base/urls.ts";
import { ExampleRunner } from "../../engine/run/example_runner.ts";
import type { Runtimes } from "../../engine/run/runtimes.ts";
import {
  checkDestination,
  replaceDestination,
} from "../../engine/site/destination.ts";
import { BuildContext } from "../../engine/work/context.ts";
import type { BuildOptions } from "../options.ts";
import { errorText, Progress } from "../report.ts";
import { SiteBuild } from "../site.ts";
import { LazySite } from "./lazy_site.ts";
import { Preview } from "./preview.ts";
import { Watcher } from "./watcher.ts";

/** Without a `dest`, no site is written. */
type ServeOptions = Omit<BuildOptions, "dest"> & { dest?: string };

export async function serve(
  runtimes: Runtimes,
  options: ServeOptions,
  requestedPort: string,
): Promise<never> {
  if (options.dest) checkDestination(options.dest, options.root);
  const preview = new Preview(options.location.pathname);
  const { port } = listen(requestedPort, preview).addr;
  console.log(
    `Serving at http://127.0.0.1:${port}${options.location.pathname}`,
  );

  const watcher = new Watcher(options.root);
  while (true) {
    const outdated = new AbortController();
    rebuild(runtimes, options, preview, watcher, outdated.signal);
    await watcher.changed();
    outdated.abort();
  }
}

async function rebuild(
  runtimes: Runtimes,
  options: ServeOptions,
  preview: Preview,
  watcher: Watcher,
  outdated: AbortSignal,
): Promise<void> {
  const startedAt = performance.now();
  using progress = new Progress("Building pages");
  let site: LazySite | undefined;
  try {
    const context = new BuildContext(options);
    const examples = new ExampleRunner(runtimes, context);
    const build = new SiteBuild(examples, options.location, {
      startedAt,
      withDrafts: true,
      repository: options.repository,
    });
    site = new LazySite(build, () => watcher.include(context.root.touched));
    preview.show(site);
    await site.makeRest(outdated, progress.show);
    if (outdated.aborted) return;
    build.problems.throwIfAny();
    if (options.dest) {
      const files = build.chapters.some(({ isDraft }) => isDraft)
        ? await filesWithoutDrafts(examples, options)
        : build.files();
      if (outdated.aborted) return;
      replaceDestination(options.dest, files);
    }
    context.cache.prune();
    progress.clear();
    console.log(build.summary());
  } catch (error) {
    progress.clear();
    console.error(errorText(error));
    if (!site) preview.fail(error);
  }
}

/** The destination may be deployed, so it holds what `build` would write. */
async function filesWithoutDrafts(
  examples: ExampleRunner,
  options: ServeOptions,
): Promise<SiteFiles> {
  const build = new SiteBuild(examples, options.location, options);
  await build.makeAll();
  await build.search();
  build.problems.throwIfAny();
  return build.files();
}

function listen(port: string, preview: Preview): Deno.HttpServer<Deno.NetAddr> {
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new ProblemError({
      message: `--port must be a number from 0 to 65535, not "${port}".`,
      remedy: "Write, say, --port 8080. With 0, a free port is chosen.",
    });
  }
  try {
    return Deno.serve(
      { hostname: "127.0.0.1", port: Number(port), onListen(): void {} },
      (request) => preview.respond(request),
    );
  } catch (error) {
    throw new ProblemError({
      message: error instanceof Deno.errors.AddrInUse
        ? `Port ${port} is already in use.`
        : `Cannot listen on port ${port}: ${(error as Error).message}`,
      remedy: "Stop the program that holds it, or choose another with --port.",
    });
  }
}
