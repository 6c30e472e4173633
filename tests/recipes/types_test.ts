// The files are checked where they are, so Deno skips a check that has passed.
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { denoOutput } from "../support/book.ts";

const path = (name) =>
  fileURLToPath(
    new URL(`../../examples/recipes/testing/${name}`, import.meta.url),
  );

async function assertChecks(config, ...files) {
  await denoOutput(["check", "--config", ...[config, ...files].map(path)]);
}

test("the type tests pass under strict settings, in two copies", () =>
  assertChecks(
    "standard.json",
    "inference.ts",
    "misuse.ts",
    "standard_only.ts",
  ));

test("the type tests pass under experimentalDecorators", () =>
  assertChecks("legacy.json", "inference.ts", "misuse.ts"));
