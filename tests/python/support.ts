import type { Example } from "../../engine/example/example.ts";
import { parseHeader } from "../../engine/example/header.ts";

export const PATH = "examples/shop/price list.py";

/** A Python example made of these lines. */
export function example(...lines: string[]): Example {
  const text = `${lines.join("\n")}\n`;
  const words = parseHeader(text, PATH);
  return { path: PATH, language: "py", words, files: { [PATH]: text } };
}

/** The command lines of the running processes that mention `text`. */
async function processesWith(text: string): Promise<string[]> {
  const { stdout } = await new Deno.Command("ps", {
    args: ["-A", "-ww", "-o", "args="],
  }).output();
  return new TextDecoder().decode(stdout).split("\n")
    .filter((line) => line.includes(text));
}

/** Waits until an example's process does, or does not, run in `folder`. */
export async function untilRunning(
  folder: string,
  wanted: boolean,
): Promise<void> {
  for (let attempt = 0; attempt < 1200; attempt++) {
    const running = (await processesWith(folder))
      .some((line) => line.includes("run_example.ts"));
    if (running === wanted) return;
    await new Promise((resolve) => setTimeout(resolve, 100));
  }
  throw new Error(wanted ? "No example started." : "A process was left.");
}
