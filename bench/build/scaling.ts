// The generated book: what an edit costs, and what ten times the book does.

import { setTimeout as sleep } from "node:timers/promises";
import { scratchFolder, writeFiles } from "../../engine/files/scratch.ts";
import {
  bookFiles,
  type EmbedSyntax,
  example,
  examplePath,
} from "./generated_book.ts";
import { Unwrapped, vitepress } from "./generators.ts";
import { median, peakMiB, seconds, Server } from "./measure.ts";
import { heading, inMiB, inSeconds, row } from "./table.ts";

const CHAPTERS = 15;
const ROUNDS = 5;

let edits = 1_000_000;

export async function generatedBook(): Promise<void> {
  const embed: EmbedSyntax = (path) => `[!example](${path})`;
  const peer = await vitepress(write(CHAPTERS, (path) => `<<< ${path}`));
  const ours = new Unwrapped(write(CHAPTERS, embed));

  // These runs also warm the disk cache and Deno's, as `npm install` did for the peer.
  const peerMemory = await peakMiB(peer.coldBuild());
  const memory = await peakMiB(ours.coldBuild());

  const rounds: number[][] = [];
  while (rounds.length < ROUNDS) {
    const times = [
      await seconds(peer.coldBuild()),
      await seconds(ours.coldBuild()),
      await seconds(ours.job("build")),
    ];
    edit(ours);
    rounds.push([...times, await seconds(ours.job("build"))]);
  }
  const [base, cold, unchanged, edited] = rounds[0]
    .map((_, column) => median(rounds.map((times) => times[column])));
  const saves = await secondsToReload(ours);

  heading(`A generated book, ${CHAPTERS} chapters`, "VitePress");
  row("cold build", inSeconds, cold, base);
  row("nothing changed", inSeconds, unchanged, base);
  row("one example edited", inSeconds, edited, base);
  row("serve, from save to page", inSeconds, median(saves), base);
  row("serve, the first save alone", inSeconds, saves[0], base);
  row("peak memory", inMiB, memory, peerMemory);

  const large = new Unwrapped(write(CHAPTERS * 10, embed));
  heading("Ten times that book", "Once");
  row("cold build", inSeconds, await seconds(large.coldBuild()), cold);
  row("peak memory", inMiB, await peakMiB(large.coldBuild()), memory);
}

function write(chapters: number, embed: EmbedSyntax): string {
  const root = Deno.makeTempDirSync({ dir: scratchFolder() });
  writeFiles(root, bookFiles(chapters, embed));
  return root;
}

/** Saves a new version of one example, and returns text of its output. */
function edit({ root }: Unwrapped): string {
  writeFiles(root, [[examplePath(0, 0), example(++edits)]]);
  return `total-${edits}`;
}

/**
 * Seconds from each of several saves until a reader has the new page: told to
 * reload, as a browser is, and then fetching it.
 */
async function secondsToReload(ours: Unwrapped): Promise<number[]> {
  await using server = new Server(ours.job("serve", "--port", "0"));
  const [url] = await server.printed(/http:\S+/);
  await server.printed(/Built/);
  const socket = new WebSocket(`${url}.reload?page=chapter-0/index.html`);
  const reload = (): Promise<unknown> =>
    new Promise((resolve) => socket.onmessage = resolve);
  await reload();

  const times: number[] = [];
  while (times.length < ROUNDS) {
    // An author takes a moment between saves.
    await sleep(3000);
    const startedAt = performance.now();
    const output = edit(ours);
    await reload();
    const page = await (await fetch(`${url}chapter-0/`)).text();
    times.push((performance.now() - startedAt) / 1000);
    if (!page.includes(output)) throw new Error(`The page lacks ${output}.`);
    await server.printed(/Built/);
  }
  socket.close();
  return times;
}
