import { setTimeout } from "node:timers/promises";
import { ProblemError } from "../engine/base/problem.ts";
import { highlight } from "../engine/figure/highlight.ts";
import { ExampleRunner } from "../engine/run/example_runner.ts";
import { Runtimes } from "../engine/run/runtimes.ts";
import { BuildContext } from "../engine/work/context.ts";
import { checkDestination, replaceDestination } from "./destination.ts";
import {
  BUILD_FLAGS,
  type BuildOptions,
  buildOptions,
  parseFlags,
} from "./options.ts";
import { errorText, Progress } from "./report.ts";
import { LazySite } from "./serve/lazy_site.ts";
import { Preview } from "./serve/preview.ts";
import { Watcher } from "./serve/watcher.ts";
import { SiteBuild } from "./site.ts";

const DEFAULT_PORT = "3000";

export async function run(args: string[]): Promise<void> {
  const { flags } = parseFlags(args, { ...BUILD_FLAGS, port: "string" });
  const options = buildOptions(flags);
  checkDestination(options.dest, options.root);

  using runtimes = new Runtimes();
  // Whatever fails here will fail again for a page, and be reported then.
  warmUp(runtimes, options.root).catch(() => {});
  // Lets the checker's thread start before this one reads the book.
  await setTimeout();

  const preview = new Preview(options.location.pathname);
  const { port } = listen(flags.port ?? DEFAULT_PORT, preview).addr;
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

/** Starts the checker and Shiki, which the first page or the first save waits for. */
async function warmUp(runtimes: Runtimes, root: string): Promise<void> {
  const context = new BuildContext({ root, cache: false });
  const examples = new ExampleRunner(runtimes, context);
  const path = "warm_up.ts";
  const text =
    "class A {\n  @((m: () => void, _: unknown) => m) a(n = [1]): void {\n    console.log(`${n}`);\n  }\n}\n";
  await Promise.all([
    examples.check({
      path,
      language: "ts",
      words: [],
      files: { [path]: text },
    }),
    highlight(context, text, "ts"),
  ]);
}

async function rebuild(
  runtimes: Runtimes,
  options: BuildOptions,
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
    const build = new SiteBuild(examples, options.location, startedAt);
    site = new LazySite(build, () => watcher.include(context.root.touched));
    preview.show(site);
    await site.makeRest(outdated, progress.show);
    if (outdated.aborted) return;
    build.problems.throwIfAny();
    replaceDestination(options.dest, build.files());
    context.cache.prune();
    progress.clear();
    console.log(build.summary());
  } catch (error) {
    progress.clear();
    console.error(errorText(error));
    if (!site) preview.fail(error);
  }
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
