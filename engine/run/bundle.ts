import { join } from "node:path";
import { denoPath } from "../base/deno_path.ts";
import { ProblemError } from "../base/problem.ts";
import type { SiteFiles } from "../base/urls.ts";
import { Root } from "../files/root.ts";
import { withFiles } from "../files/scratch.ts";
import { runProcess } from "./process.ts";
import { PROJECT } from "../work/version.ts";

/** Long enough to fetch the packages on a slow line. */
const LIMITS = { seconds: 600, outputBytes: Infinity };

/** The first run may fetch esbuild, and two that do so at once can both fail. */
let first: Promise<unknown> | undefined;

/** Runs `deno bundle` for a browser, and gives what it prints. */
export function runBundler(cwd: string, args: string[]): Promise<string> {
  if (first) return first.then(() => spawnBundler(cwd, args));
  const printed = spawnBundler(cwd, args);
  first = Promise.allSettled([printed]);
  return printed;
}

async function spawnBundler(cwd: string, args: string[]): Promise<string> {
  const { status, stdout, stderr } = await runProcess(denoPath(), {
    ...LIMITS,
    args: [
      "bundle",
      "--quiet",
      "--platform=browser",
      "--config=deno.json",
      "--lock=deno.lock",
      ...args,
    ],
    cwd,
    env: { NO_COLOR: "1" },
  });
  if (status.success) return new TextDecoder().decode(stdout);
  throw new ProblemError({
    message: "The site's scripts and styles could not be bundled.",
    detail: new TextDecoder().decode(stderr),
    remedy:
      "Correct the file named above. If it is a package, check that the npm registry can be reached.",
  });
}

/**
 * Bundles and minifies our own sources, given by the paths to publish them at.
 * Deno's bundler finds their packages through our lock file, and fetches them on
 * first use, whichever project this process was started in. Imports that match
 * `external` stay imports.
 */
export function bundle(
  entries: Record<string, string>,
  external: string[] = [],
): Promise<SiteFiles> {
  return withFiles({}, async (out) => {
    await runBundler(PROJECT, [
      "--minify",
      ...external.map((pattern) => `--external=${pattern}`),
      `--outdir=${out}`,
      ...Object.values(entries),
    ]);
    // Each output keeps its source's path, less the folders that all share.
    const written = new Root(out).list(".").sort((a, b) => b.length - a.length);
    return new Map(
      Object.entries(entries).map(([name, source]) => {
        const whole = `/${source.replace(/\.tsx?$/, ".js")}`;
        const file = written.length === 1
          ? written[0]
          : written.find((file) => whole.endsWith(`/${file}`))!;
        return [name, Deno.readTextFileSync(join(out, file))];
      }),
    );
  });
}
