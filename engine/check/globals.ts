// The declarations that `deno check` gives a program, beyond TypeScript's own.

import { join } from "node:path";
import { NODE_TYPES } from "../deps/node_types.ts";
import type { Example } from "../example/example.ts";
import { toPosix } from "../files/root.ts";

const NODE_NAMES =
  /["']node:|\bNodeJS\b|\b(?:process|Buffer|global|module|require|gc)\s*[.([?!]|\bBuffer\b|\bglobalThis\.(?:process|gc)\b|[sS]tackTrace/;

/** What `deno types` prints, less its references to libraries inside Deno. */
export function denoDeclarations(): string {
  const { stdout } = new Deno.Command(Deno.execPath(), { args: ["types"] })
    .outputSync();
  return new TextDecoder().decode(stdout).replace(/^\/\/\/ <reference.*/gm, "");
}

/** Node's declarations double the cost of a check, and few examples use them. */
export function needsNodeTypes({ files, npm }: Example): boolean {
  return npm !== undefined ||
    Object.values(files).some((text) => NODE_NAMES.test(text));
}

/** The files of Node's declarations: all, or only the timers, which Deno uses. */
export function nodeDeclarations(all: boolean): string[] {
  const index = Deno.readTextFileSync(join(NODE_TYPES, "index.d.ts"));
  return [...index.matchAll(/<reference path="(.*?)"/g)]
    .map(([, path]) => path)
    // Deno declares the web's globals itself.
    .filter((path) => all ? !path.startsWith("web-") : path === "timers.d.ts")
    .map((path) => toPosix(join(NODE_TYPES, path)));
}
