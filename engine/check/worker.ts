// The checker's thread: takes a batch of examples and answers for each in turn.

import { decoratorsOf } from "../example/config.ts";
import type { Example } from "../example/example.ts";
import { pinsOf } from "../example/packages.ts";
import type { Reply, Request } from "./checker.ts";
import { needsNodeTypes } from "./globals.ts";
import { findHovers } from "./hovers.ts";
import { compileErrors, serviceFor } from "./program.ts";

const CHANGES_GLOBALS = /\bdeclare\s+(?:global|module)\b|^\/\/\/\s*<reference/m;

/** A compiler keeps every type it has seen, so a large book goes in parts. */
const PROGRAM_SIZE = 200;

const thread = self as unknown as Worker;

thread.onmessage = ({ data }: MessageEvent<Request[]>): void => {
  for (const group of Map.groupBy(data, (r) => setting(r.example)).values()) {
    while (group.length > 0) {
      const requests = group.splice(0, PROGRAM_SIZE);
      const service = serviceFor(
        requests.map(({ example }) => example),
        requests[0].installation,
      );
      for (const { id, example } of requests) {
        const errors = compileErrors(service, example);
        const hovers = findHovers(service, example);
        thread.postMessage(
          { id, analysis: { errors, hovers } } satisfies Reply,
        );
      }
    }
  }
};

/**
 * Examples may share a program only if none can tell: they have the same
 * options and see the same globals. Else one could pass by leaning on another.
 */
function setting(example: Example): string {
  return JSON.stringify([
    decoratorsOf(example.words),
    example.npm && [pinsOf(example.npm.imports), example.npm.lock],
    needsNodeTypes(example),
    Object.keys(example.files)
      .filter((path) => CHANGES_GLOBALS.test(example.files[path])).sort(),
  ]);
}
