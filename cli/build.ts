import { ExampleRunner } from "../engine/run/example_runner.ts";
import { Runtimes } from "../engine/run/runtimes.ts";
import { BuildContext } from "../engine/work/context.ts";
import { checkDestination, replaceDestination } from "./destination.ts";
import { BUILD_FLAGS, buildOptions, parseFlags } from "./options.ts";
import { Progress } from "./report.ts";
import { SiteBuild } from "./site.ts";

export async function run(args: string[]): Promise<void> {
  const { flags } = parseFlags(args, BUILD_FLAGS);
  const options = buildOptions(flags);
  checkDestination(options.dest, options.root);

  using runtimes = new Runtimes();
  using progress = new Progress("Running examples");
  const examples = new ExampleRunner(
    runtimes,
    new BuildContext({ ...options, onProgress: progress.show }),
  );
  const build = new SiteBuild(examples, options.location);
  await build.makeAll();
  build.problems.throwIfAny();
  await build.search();
  build.problems.throwIfAny();
  replaceDestination(options.dest, build.files());
  build.context.cache.prune();
  progress.clear();
  console.log(build.summary());
  if (flags.location === undefined) {
    console.warn(
      `The sitemap and the canonical links name ${options.location}. To publish the site, give its address with --location.`,
    );
  }
}
