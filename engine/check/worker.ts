// The checker's thread: takes a batch of examples and answers for each in turn.

import type { Call, Reply } from "../base/worker_calls.ts";
import type { Example } from "../example/example.ts";
import type { Analysis } from "./analysis.ts";
import type { Question } from "./checker.ts";
import { compileErrors } from "./errors.ts";
import { findHovers } from "./hovers.ts";
import { serviceFor } from "./program.ts";
import { filesWithGlobals, programsOf } from "./setting.ts";

type Request = Call<Question>;

/** A compiler keeps every type it has seen, so a large book goes in parts. */
const PROGRAM_SIZE = 50;

const thread = self as unknown as Worker;

// Deno always loads Node's declarations, which take as long as all the others.
// Most examples pass without them, and the others get a second try.
thread.onmessage = ({ data }: MessageEvent<Request[]>): void => {
  const failed = answer(data.filter((r) => !needsNode(r.example)), false);
  const heavy = data.filter((r) => needsNode(r.example));
  answer([...failed, ...heavy], true);
};

/**
 * Whether Node's declarations could change the result of a check that passes
 * without them.
 */
function needsNode(example: Example): boolean {
  return example.npm !== undefined || example.resolved !== undefined ||
    filesWithGlobals(example).length > 0 ||
    Object.values(example.files)
      .some((text) => /["']node:|@ts-expect-error/.test(text));
}

/** Returns the requests that failed without Node's declarations. */
function answer(requests: Request[], withNode: boolean): Request[] {
  const failed: Request[] = [];
  for (const group of programsOf(requests)) {
    let size = PROGRAM_SIZE;
    while (group.length > 0) {
      const part = group.slice(0, size);
      const examples = part.map(({ example }) => example);
      try {
        const service = serviceFor(examples, withNode, part[0].installation);
        for (const request of part) {
          const { example } = request;
          const errors = compileErrors(service, example);
          const isLesson = example.words.includes("type-error");
          if (errors.length > 0 && !withNode && !isLesson) {
            failed.push(request);
          } else {
            const hovers = request.hovers ? findHovers(service, example) : [];
            reply(request, { errors, hovers });
          }
          group.shift();
        }
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
        // The stack overflowed. Smaller programs show which example is to blame.
        size = Math.ceil(part.length / 2);
        if (part.length === 1) reply(group.shift()!, tooDeep(examples[0]));
      }
    }
  }
  return failed;
}

function reply({ id }: Request, analysis: Analysis): void {
  thread.postMessage({ id, answer: analysis } satisfies Reply);
}

function tooDeep({ path }: Example): Analysis {
  const message =
    "An expression here, or in an import, nests too deeply for the compiler. Split it into steps.";
  return {
    errors: [{ file: path, line: 1, message, excerpt: "" }],
    hovers: [],
  };
}
