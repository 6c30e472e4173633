// The command that a page shows: what a reader types, in the book's root, to get
// the same output.

import { PINNED_DENO } from "../base/pinned_deno.mjs";
import { shellWord } from "../base/shell.ts";
import {
  type DenoJson,
  denoJsonIn,
  FOUND_BY_DENO,
  readJson,
} from "../example/config.ts";
import type { Example } from "../example/example.ts";
import { packagesOf } from "../example/packages.ts";
import { jsrPackageOf } from "../example/remote.ts";
import { decoratorOptions, meaningOf } from "../example/words.ts";
import type { Root } from "../files/root.ts";
import type { Use } from "./access.ts";
import type { Transcript } from "./run.ts";

export const DENO_RUNTIME = `Deno ${PINNED_DENO}`;

export function subcommand({ words }: Example): "check" | "test" | "run" {
  return meaningOf(words).subcommand ?? "run";
}

/** `used` holds the kinds of access that the run turned out to need. */
export function describeRun(
  example: Example,
  used?: Set<Use>,
): Omit<Transcript, "output"> {
  const fromJsr = Object.keys(example.files)
    .flatMap((file) => Object.values(example.resolved?.[file] ?? {}))
    .flatMap(({ code = "" }) => jsrPackageOf(code) ?? []);
  const labels = [...packagesOf(example), ...fromJsr]
    .map(({ name, version }) => `${name} ${version}`);
  const packages = [...new Set(labels)];
  return {
    command: readerCommand(example, used),
    runtime: [DENO_RUNTIME, packages.join(", ")].filter(Boolean).join(" with "),
  };
}

export function readerCommand(
  example: Example,
  used: Set<Use> = new Set(),
  moreFlags: string[] = [],
): string {
  const { path, language, words, config, resolved } = example;
  if (language === "py") return `python ${shellWord(path)}`;
  const verb = subcommand(example);
  const options = Object.keys(decoratorOptions(words));
  const legacy = options.length > 0;
  const file = typeof config === "string" && config;
  return [
    `deno ${verb}`,
    // Deno warns of experimentalDecorators in a deno.json at every start. A quiet
    // test would hide output.
    ...legacy && file && verb !== "test" ? ["--quiet"] : [],
    ...file && !FOUND_BY_DENO.includes(file)
      ? [`--config ${shellWord(file)}`]
      : [],
    // Without its configuration, Deno could not resolve the project's imports.
    ...config === false && !resolved ? ["--no-config"] : [],
    ...verb === "check" ? [] : runFlags(example, used),
    ...moreFlags,
    shellWord(path),
    ...legacy && !config ? [`# with ${options.join(" and ")}`] : [],
    ...config === false && resolved && !legacy
      ? ["# without experimentalDecorators"]
      : [],
  ].join(" ");
}

/**
 * `deno task exercise` if the book has that task, or else the installed
 * package's command.
 */
export function exerciseCommand(root: Root, name: string): string {
  const config = denoJsonIn(root, ".");
  const hasTask = config && readJson<DenoJson>(root, config).tasks?.exercise;
  const program = hasTask ? "deno task" : "npx --no unwrapped";
  return `${program} exercise ${shellWord(name)}`;
}

function runFlags({ words }: Example, used: Set<Use>): string[] {
  const { usesFiles: files, isMeasured } = meaningOf(words);
  // A package's own files are in Deno's cache, wherever the reader has that.
  const anywhere = used.has("packages");
  return [
    used.has("env") && "--ignore-env",
    used.has("absent") && !anywhere && "--ignore-read",
    anywhere ? "--allow-read" : files && "--allow-read=.",
    files && "--allow-write=.",
    used.has("sys") && "--allow-sys",
    isMeasured && "--v8-flags=--expose-gc",
  ].filter((flag) => typeof flag === "string");
}
