// Our build against VitePress's, in turn, on the same generated book.

import { join } from "node:path";
import { scratchFolder } from "../../engine/files/scratch.ts";
import {
  type Generator,
  Unwrapped,
  VITEPRESS,
  vitepress,
} from "./generators.ts";
import { median, peakMiB, seconds } from "./measure.ts";

const CHAPTERS = 15;
const ROUNDS = 5;

function cold(generator: Generator, measure = seconds): Promise<number> {
  generator.clean();
  return measure(generator.build);
}

function row(
  name: string,
  figure: string,
  ratio?: number,
  target?: number,
): void {
  const verdict = ratio === undefined || target === undefined
    ? ""
    : `${ratio.toFixed(2).padStart(7)}×  at most ${target}×: ${
      ratio <= target ? "met" : "MISSED"
    }`;
  console.log(`${name.padEnd(34)}${figure.padStart(9)}${verdict}`);
}

const inSeconds = (value: number): string => `${value.toFixed(2)} s`;
const inMiB = (value: number): string => `${Math.round(value)} MiB`;

console.log(
  `Build: ${CHAPTERS} chapters of 8 examples, medians of ${ROUNDS} rounds, ` +
    `${navigator.hardwareConcurrency} cores, Deno ${Deno.version.deno}`,
);
const peer = await vitepress(join(scratchFolder(), "peer"), CHAPTERS);
const ours = new Unwrapped(join(scratchFolder(), "ours"), CHAPTERS);

// These runs also warm the disk cache and Deno's, as `npm install` did for the peer.
const memory = {
  peer: await cold(peer, peakMiB),
  ours: await cold(ours, peakMiB),
};

const rounds: number[][] = [];
while (rounds.length < ROUNDS) {
  const times = [await cold(peer), await cold(ours), await seconds(ours.build)];
  ours.edit();
  rounds.push([...times, await seconds(ours.build)]);
}
const [base, fresh, unchanged, edited] = rounds[0]
  .map((_, column) => median(rounds.map((times) => times[column])));
const saves = await ours.serveSeconds(ROUNDS);

row(VITEPRESS, inSeconds(base));
row("cold, nothing cached", inSeconds(fresh), fresh / base, 1);
row("nothing changed", inSeconds(unchanged), unchanged / base, 0.15);
row("one example edited", inSeconds(edited), edited / base, 0.4);
row(
  "serve, from save to page",
  inSeconds(median(saves)),
  median(saves) / base,
  0.1,
);
row("serve, the first save alone", inSeconds(saves[0]), saves[0] / base, 0.1);
row(`${VITEPRESS}, peak memory`, inMiB(memory.peer));
row("cold, peak memory", inMiB(memory.ours));

const large = new Unwrapped(join(scratchFolder(), "large"), CHAPTERS * 10);
const [time, peak] = [await cold(large), await cold(large, peakMiB)];
row("ten times the book", inSeconds(time), time / fresh, 11);
row("ten times the book, peak memory", inMiB(peak), peak / memory.ours, 3);
