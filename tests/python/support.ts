import type { Example } from "../../engine/example/example.ts";
import { parseHeader } from "../../engine/example/header.ts";
import { eventually, processesWith } from "../support/wait.ts";

export const PATH = "examples/shop/price list.py";

/** A Python example made of these lines. */
export function example(...lines: string[]): Example {
  const text = `${lines.join("\n")}\n`;
  const words = parseHeader(text, PATH);
  return { path: PATH, language: "py", words, files: { [PATH]: text } };
}

/** Waits until an example's process does, or does not, run in `folder`. */
export function untilRunning(folder: string, wanted: boolean) {
  const isRunning = () => processesWith(folder, "run_example.ts").length > 0;
  return eventually(
    wanted ? "an example to start" : "the example to end",
    () => isRunning() === wanted,
    // Python may have to be downloaded and started first.
    120_000,
  );
}
