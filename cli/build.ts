import { ExampleRunner } from "../engine/run/example_runner.ts";
import { Runtimes } from "../engine/run/runtimes.ts";
import {
  checkDestination,
  replaceDestination,
} from "../engine/site/destination.ts";
import { localWarning } from "../engine/site/indexes.ts";
import { BuildContext } from "../engine/work/context.ts";
import {
  BUILD_FLAGS,
  buildOptions,
  BUNDLED_BOOK,
  commandLine,
  IS_INSTALLED,
  parseFlags,
  usageError,
} from "./options.ts";
import { checkRecords, examplesRunBy, updateRecords } from "./records.ts";
import { Progress } from "./report.ts";
import { SiteBuild } from "./site.ts";

export async function run(args: string[]): Promise<void> {
  const { flags } = parseFlags(args, {
    ...BUILD_FLAGS,
    check: "boolean",
    update: "boolean",
  });
  const options = buildOptions(flags);
  if (flags.check && flags.update) {
    usageError(
      "--check and --update cannot be combined.",
      "Use --check to compare the records, or --update to write them.",
    );
  }
  const usesRecords = flags.check || flags.update;
  if (usesRecords && IS_INSTALLED && options.root === BUNDLED_BOOK) {
    usageError(
      `There is no docs/ folder in ${Deno.cwd()}.`,
      `Give --root the folder of your book, or start one with \`${
        commandLine("init")
      }\`.`,
    );
  }
  checkDestination(options.dest, options.root);

  using runtimes = new Runtimes({ terminateWhenIdle: true });
  using progress = new Progress("Running examples");
  const examples = new ExampleRunner(
    runtimes,
    new BuildContext({
      ...options,
      rerun: usesRecords,
      onProgress: progress.show,
    }),
  );
  const build = new SiteBuild(examples, options.location, options);
  await build.makeAll();
  const embedded = examplesRunBy(examples.context.root, build.chapters);
  const compared = flags.check &&
    await checkRecords(examples, embedded, build.problems);
  if (flags.update) {
    const summary = await updateRecords(examples, embedded, build.problems);
    progress.clear();
    console.log(summary);
  }
  build.problems.throwIfAny();
  await build.search();
  build.problems.throwIfAny();
  replaceDestination(options.dest, build.files());
  build.context.cache.prune();
  progress.clear();
  console.log(build.summary());
  if (compared) console.log(compared);
  const warning = localWarning(options.location);
  if (warning) console.warn(warning);
}
