// Times one contest, in a process of its own, and prints the result as JSON.
import { CONTESTS, type Key, KEY_COUNT, type Subject } from "./contests.ts";

export interface RaceResult {
  /** Nanoseconds a call: the median of the rounds. */
  ours: number;
  peer: number;
  /** The quartiles of the ratios of rounds run back to back. */
  ratio: [low: number, median: number, high: number];
}

// A round is far shorter than the system's time slice, so on a busy machine
// most rounds still run undisturbed, and the median is one of those.
const CALLS = 2_000;
const WARM_UP_ROUNDS = 1_000;
const ROUNDS = 2_000;
// Enough different rounds that the processor cannot learn them by heart.
const SEQUENCES = 25;

/** Seeded random picks from one set of keys. */
function keySequences(kind: "numbers" | "strings"): Key[][] {
  const keys = Array.from(
    { length: KEY_COUNT },
    (_, i) => kind === "numbers" ? i : `user-${i}`,
  );
  let seed = 1;
  const pick = (): Key => {
    seed = seed * 48271 % 0x7fffffff;
    return keys[seed % KEY_COUNT];
  };
  return Array.from(
    { length: SEQUENCES },
    () => Array.from({ length: CALLS }, pick),
  );
}

// Both sides go through this one call site, so it favours neither.
function round(subject: Subject, keys: Key[]): { ns: number; sum: number } {
  let sum = 0;
  const start = performance.now();
  for (let i = 0; i < keys.length; i++) sum += subject(keys[i], i & 1);
  return { ns: (performance.now() - start) * 1e6 / keys.length, sum };
}

export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)];
}

function race(index: number): RaceResult {
  const contest = CONTESTS[index];
  const sequences = keySequences(contest.keys);
  // A program has several cached functions, so the engine cannot tailor the
  // wrapper's code to a single one. Two a side reproduce that.
  const sides = [contest.ours, contest.peer].map((make) => [make(), make()]);
  const times: [number[], number[]] = [[], []];
  for (let i = 0; i < WARM_UP_ROUNDS + ROUNDS; i++) {
    const keys = sequences[i % SEQUENCES];
    const sums = (i % 2 === 0 ? [0, 1] : [1, 0]).map((side) => {
      const { ns, sum } = round(sides[side][(i >> 1) % 2], keys);
      if (i >= WARM_UP_ROUNDS) times[side].push(ns);
      return sum;
    });
    if (sums[0] !== sums[1]) throw new Error(`${contest.name}: results differ`);
  }
  // The slower half of the pairs holds those that something else disturbed.
  const pairs = times[0].map((ours, i) => ({ ours, peer: times[1][i] }))
    .sort((a, b) => a.ours + a.peer - b.ours - b.peer)
    .slice(0, ROUNDS / 2);
  const ratios = pairs.map(({ ours, peer }) => ours / peer);
  return {
    ours: quantile(pairs.map(({ ours }) => ours), 0.5),
    peer: quantile(pairs.map(({ peer }) => peer), 0.5),
    ratio: [
      quantile(ratios, 0.25),
      quantile(ratios, 0.5),
      quantile(ratios, 0.75),
    ],
  };
}

if (import.meta.main) console.log(JSON.stringify(race(Number(Deno.args[0]))));
