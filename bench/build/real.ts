// Measures this book. Unwrapped builds its chapters, and VitePress builds the
// Markdown that Unwrapped publishes for them, which already has the listings
// and their output.

import { cpSync, globSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../engine/files/scratch.ts";
import { PROJECT } from "../../engine/work/version.ts";
import { docTests } from "./doc_tests.ts";
import { floor } from "./floor.ts";
import { Unwrapped, vitepress } from "./generators.ts";
import { peakMiB, seconds } from "./measure.ts";
import { printedRuns } from "./printed.ts";
import { heading, inMiB, inSeconds, row } from "./table.ts";

/** The printed commands run in a clone, which has all but these. */
const NOT_IN_A_CLONE = [".git", "_cache", "_site", "node_modules"];

/** A chapter, and a name that is in one of its listings. */
const CHAPTER = ["closures", "makeCounter"] as const;

/** Makes two cold builds with Unwrapped: one for peak memory, and one timed. */
export async function presentBook(source = PROJECT): Promise<void> {
  const root = Deno.makeTempDirSync({ dir: scratchFolder() });
  for (const { name } of Deno.readDirSync(source)) {
    if (NOT_IN_A_CLONE.includes(name)) continue;
    cpSync(join(source, name), join(root, name), { recursive: true });
  }
  const env = emptyCaches();
  const { build, peerBuild } = await compare(root, env);

  const printed = await printedRuns(root);
  const npmCache = join(env.DENO_DIR, "npm");
  const commands = await floor(root, npmCache, printed);
  const tests = await docTests(root, npmCache, printed);
  heading("Its cold build, against", "Other");
  row(
    "VitePress and `deno test --doc`",
    inSeconds,
    build,
    peerBuild + tests.seconds,
  );
  row("the floor: each command once", inSeconds, build, commands.seconds);
  console.log(["", ...tests.notes, ...commands.notes].join("\n"));
}

/** Prints the table, leaves the book built, and returns both cold builds' seconds. */
async function compare(
  root: string,
  env: Record<string, string>,
): Promise<{ build: number; peerBuild: number }> {
  const ours = new Unwrapped(root, env);
  // After this first ever build, both have their packages installed.
  const ourMemory = await peakMiB(ours.coldBuild());

  const peerRoot = Deno.makeTempDirSync({ dir: scratchFolder() });
  const pages = globSync("**/*.md", { cwd: join(root, "_site") })
    .filter((page) => !page.startsWith("examples"));
  for (
    const path of [...pages, ...globSync("*.png", { cwd: join(root, "_site") })]
  ) {
    cpSync(join(root, "_site", path), join(peerRoot, "docs", path));
  }
  const peer = await vitepress(peerRoot);
  const peerMemory = await peakMiB(peer.coldBuild());

  const serve = await ours.secondsToChapter(...CHAPTER);
  const peerServe = await peer.secondsToChapter(...CHAPTER);
  const build = await seconds(ours.coldBuild());
  const peerBuild = await seconds(peer.coldBuild());

  heading(`This book, ${pages.length} pages`, "VitePress");
  row("cold build", inSeconds, build, peerBuild);
  row("serve, until a chapter can be read", inSeconds, serve, peerServe);
  row("peak memory of the first ever build", inMiB, ourMemory, peerMemory);
  return { build, peerBuild };
}

/** The environment of a machine that has never run Unwrapped. */
function emptyCaches(): Record<string, string> {
  const folder = Deno.makeTempDirSync({ dir: scratchFolder() });
  return { DENO_DIR: join(folder, "deno"), XDG_CACHE_HOME: folder };
}
