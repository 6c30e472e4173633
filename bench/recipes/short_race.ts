// Times one short form beside its peer, in a process of its own, and prints the
// result as JSON.
import { quantile } from "./race.ts";
import { type Call, SHORT_CONTESTS } from "./short_contests.ts";

export interface BatchResult {
  /** Nanoseconds a call: the median of the rounds. */
  ours: number;
  /** The median of the ratios of rounds run back to back. */
  ratio: number;
}

/** Unless `atOnce` is set, all calls of a batch start before any is awaited. */
const BATCHES = [
  { calls: 10, warmUps: 500, rounds: 1_000 },
  { calls: 100_000, warmUps: 0, rounds: 3 },
];

async function timeBatch(
  call: Call,
  calls: number,
  atOnce: number,
): Promise<number> {
  const promises: Promise<unknown>[] = [];
  const start = performance.now();
  for (let i = 0; i < calls; i++) {
    const result = call(i);
    if (result instanceof Promise) promises.push(result);
    if (promises.length === atOnce) await Promise.all(promises.splice(0));
  }
  if (promises.length > 0) await Promise.all(promises);
  return (performance.now() - start) * 1e6 / calls;
}

async function race(index: number): Promise<BatchResult[]> {
  const { ours, peer, atOnce = Infinity } = SHORT_CONTESTS[index];
  const results: BatchResult[] = [];
  for (const { calls, warmUps, rounds } of BATCHES) {
    const times: [number[], number[]] = [[], []];
    for (let round = -warmUps; round < rounds; round++) {
      for (const side of round % 2 === 0 ? [0, 1] : [1, 0]) {
        const ns = await timeBatch([ours, peer][side](), calls, atOnce);
        if (round >= 0) times[side].push(ns);
      }
      // Lets due timers run, so that they do not pile up.
      await new Promise((resolve) => setTimeout(resolve));
    }
    const ratios = times[0].map((ns, round) => ns / times[1][round]);
    results.push({
      ours: quantile(times[0], 0.5),
      ratio: quantile(ratios, 0.5),
    });
  }
  return results;
}

const print = console.log;
console.log = console.warn = () => {}; // For log, timed and deprecated.
print(JSON.stringify(await race(Number(Deno.args[0]))));
Deno.exit(); // A peer's timers may still be running.
