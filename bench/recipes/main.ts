import { fileURLToPath } from "node:url";
import { CONTESTS } from "./contests.ts";
import type { MemoryResult } from "./memory.ts";
import type { PauseResult } from "./pause.ts";
import type { RaceResult } from "./race.ts";
import { SHORT_CONTESTS } from "./short_contests.ts";
import type { BatchResult } from "./short_race.ts";

// The engine does not optimise alike in every process, so take the middle one.
const PROCESSES = 5;

/** Runs a script of this folder in a fresh process, and parses its output. */
async function runScript<Result>(name: string, arg = ""): Promise<Result> {
  const script = fileURLToPath(new URL(name, import.meta.url));
  const { success, stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "--quiet", "--v8-flags=--expose-gc", script, arg],
    stderr: "inherit",
  }).output();
  if (!success) throw new Error(`${script} failed`);
  return JSON.parse(new TextDecoder().decode(stdout));
}

/** Prints a Markdown table, so that the manual can take it as it is. */
function printTable(header: string[], rows: string[][]): void {
  const widths = header.map((_, column) =>
    Math.max(...[header, ...rows].map((row) => row[column].length))
  );
  const rule = widths.map((width) => "-".repeat(width));
  for (const row of [header, rule, ...rows]) {
    const cells = row.map((cell, column) => cell.padEnd(widths[column]));
    console.log(`| ${cells.join(" | ")} |`);
  }
}

async function speedRows(): Promise<string[][]> {
  // Case after case, so that a busy spell cannot fall on all the runs of one.
  const runs: RaceResult[][] = CONTESTS.map(() => []);
  for (let i = 0; i < PROCESSES; i++) {
    for (const [index, results] of runs.entries()) {
      results.push(await runScript<RaceResult>("race.ts", String(index)));
    }
  }
  const rows = [];
  for (const [index, { name, peerName }] of CONTESTS.entries()) {
    const results = runs[index];
    results.sort((a, b) => a.ratio[1] - b.ratio[1]);
    const { ours, peer, ratio: [low, median, high] } = results[PROCESSES >> 1];
    rows.push([
      name,
      `${ours.toFixed(1)} ns`,
      `${peer.toFixed(1)} ns, ${peerName}`,
      `${median.toFixed(2)}× (${low.toFixed(2)}–${high.toFixed(2)})`,
    ]);
  }
  return rows;
}

async function shortFormRows(): Promise<string[][]> {
  const rows = [];
  for (const [index, { name, peerName }] of SHORT_CONTESTS.entries()) {
    const results = await runScript<BatchResult[]>(
      "short_race.ts",
      String(index),
    );
    const cells = results.map(({ ours, ratio }) =>
      `${ratio.toFixed(2)}× (${ours.toFixed(0)} ns)`
    );
    rows.push([name, peerName, ...cells]);
  }
  return rows;
}

async function memoryRows(): Promise<string[][]> {
  const kib = (bytes: number): string => `${Math.round(bytes / 1024)} KiB`;
  const results = await runScript<MemoryResult[]>("memory.ts");
  return results.map(({ name, early, late }) => [name, kib(early), kib(late)]);
}

async function pauseRows(): Promise<string[][]> {
  const results = await runScript<PauseResult[]>("pause.ts");
  return results.map(({ maxSize, ours, peer, afterExpiry }) => [
    maxSize.toLocaleString("en"),
    ...[ours, peer, afterExpiry].map((ms) => `${ms.toFixed(3)} ms`),
  ]);
}

/** Prints what a call costs beside its peers, and what a cache retains. */
async function benchRecipes(): Promise<void> {
  console.log("Recipes: time for one call\n");
  printTable(["Case", "Ours", "Peer", "Ratio"], await speedRows());
  console.log("\nShort forms: time for one call, as a ratio to the peer's\n");
  printTable(
    ["Short form", "Peer", "10 calls", "100,000 calls"],
    await shortFormRows(),
  );
  console.log("\nRecipes: heap retained, with default options\n");
  printTable(["Case", "10,000 keys", "1,000,000 keys"], await memoryRows());
  console.log("\nRecipes: the slowest call\n");
  printTable(
    ["Entries", "Ours", "lru-cache", "Ours, once all have expired"],
    await pauseRows(),
  );
}

await benchRecipes();
