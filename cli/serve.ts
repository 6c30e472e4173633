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
import { Preview } from "./preview.ts";
import { errorText, Progress } from "./report.ts";
import { renderSite, summary, withSearch } from "./site.ts";
import { Watcher } from "./watcher.ts";

const DEFAULT_PORT = "3000";

export async function run(args: string[]): Promise<void> {
  const { flags } = parseFlags(args, { ...BUILD_FLAGS, port: "string" });
  const options = buildOptions(flags);
  checkDestination(options.dest, options.root);

  const preview = new Preview(options.location.pathname);
  const { port } = listen(flags.port ?? DEFAULT_PORT, preview).addr;
  console.log(
    `Serving at http://127.0.0.1:${port}${options.location.pathname}`,
  );

  using runtimes = new Runtimes();
  const watcher = new Watcher(options.root);
  await rebuild(runtimes, options, preview, watcher);
  await warmUp(
    new ExampleRunner(
      runtimes,
      new BuildContext({ root: options.root, cache: false }),
    ),
  );
  while (true) {
    await watcher.changed();
    await rebuild(runtimes, options, preview, watcher);
  }
}

/** A cached build loads neither the checker nor Shiki, and the first save would wait. */
async function warmUp(examples: ExampleRunner): Promise<void> {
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
    highlight(examples.context, text, "ts"),
  ]);
}

async function rebuild(
  runtimes: Runtimes,
  options: BuildOptions,
  preview: Preview,
  watcher: Watcher,
): Promise<void> {
  const startedAt = performance.now();
  using progress = new Progress("Running examples");
  try {
    const examples = new ExampleRunner(
      runtimes,
      new BuildContext({ ...options, onProgress: progress.show }),
    );
    const site = await renderSite(examples, options.location)
      .finally(() => watcher.include(examples.context.root.touched));
    // The reader waits for neither the search index nor the disk.
    await preview.show(site.files);
    const files = await withSearch(examples, site);
    preview.complete(files);
    replaceDestination(options.dest, files);
    examples.context.cache.prune();
    progress.clear();
    console.log(summary(examples, site, startedAt));
  } catch (error) {
    progress.clear();
    console.error(errorText(error));
    preview.fail(errorText(error));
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
