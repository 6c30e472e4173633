// The declarations that `deno check` gives a program, beyond TypeScript's own.

import { join } from "node:path";
import { denoPath } from "../base/deno_path.ts";
import { NODE_TYPES } from "../deps/node_types.ts";
import { toPosix } from "../files/root.ts";

/** What `deno types` prints, less its references to libraries inside Deno. */
export function denoDeclarations(): string {
  const { stdout } = new Deno.Command(denoPath(), { args: ["types"] })
    .outputSync();
  return new TextDecoder().decode(stdout).replace(/^\/\/\/ <reference.*/gm, "");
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

/** Keeps Node's declaration of `console` from adding members to Deno's. */
export function withoutNodeConsole(path: string, text: string): string {
  return path === toPosix(join(NODE_TYPES, "console.d.ts"))
    ? text.replace("global {", "namespace node {")
    : text;
}
