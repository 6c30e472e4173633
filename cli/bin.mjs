#!/usr/bin/env node
// The package's `unwrapped` command: runs main.ts on the Deno that npm installed.

import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { denoPackage } from "../engine/base/pinned_deno.mjs";
import { workingCopy } from "./working_copy.mjs";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const manifest = JSON.parse(
  readFileSync(join(PACKAGE, "package.json"), "utf8"),
);

/** @returns {string} */
function findDeno() {
  const { platform, arch } = process;
  const { name, executable } = denoPackage(process);
  if (!(name in manifest.optionalDependencies)) {
    fail(
      `Deno has no build for ${platform} on ${arch}.`,
      "Use x64 or arm64 Linux, macOS or Windows.",
    );
  }
  try {
    return createRequire(import.meta.url).resolve(`${name}/${executable}`);
  } catch {
    fail(
      `The package ${name}, which holds Deno, is not installed.`,
      "Install again without --omit=optional. On Linux, Deno needs glibc.",
    );
  }
}

/** @returns {string} */
function findCopy() {
  try {
    return workingCopy(PACKAGE, manifest.files);
  } catch (error) {
    fail(
      `Cannot prepare the cache folder: ${error.message}`,
      "Set XDG_CACHE_HOME to a folder that you may write to.",
    );
  }
}

/**
 * @param {string} message
 * @param {string} remedy
 * @returns {never}
 */
function fail(message, remedy) {
  console.error(`${message}\n  Fix: ${remedy}`);
  process.exit(1);
}

const deno = findDeno();
const copy = findCopy();
const { tasks } = JSON.parse(readFileSync(join(copy, "deno.json"), "utf8"));
const task = String(tasks[process.argv[2]]).split(" ");
const child = spawn(deno, [
  "run",
  "-A",
  ...task.filter((word) => word.startsWith("--v8-flags=")),
  `--config=${join(copy, "deno.json")}`,
  `--lock=${join(copy, "deno.lock")}`,
  join(copy, "cli", "main.ts"),
  ...process.argv.slice(2),
], {
  stdio: "inherit",
  env: {
    ...process.env,
    DENO_NO_UPDATE_CHECK: "1",
    // In an npm script, paths are meant from the project, not from where the
    // user happened to stand.
    INIT_CWD: process.cwd(),
    UNWRAPPED_INSTALLED: "1",
  },
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  process.on(signal, () => child.kill(signal));
}
child.on("error", (error) => {
  fail(`Cannot start Deno: ${error.message}`, "Install the package again.");
});
child.on("exit", (code, signal) => {
  process.exit(code ?? 128 + constants.signals[signal]);
});
