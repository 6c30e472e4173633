// The checker's thread: takes a batch of examples and answers for each in turn.

import type { Call, Reply } from "../base/worker_calls.ts";
import type { Example } from "../example/example.ts";
import type { Analysis, CompileError } from "./analysis.ts";
import type { Question } from "./checker.ts";
import { compileErrors } from "./errors.ts";
import { findHovers } from "./hovers.ts";
import { serviceFor } from "./program.ts";
import { filesWithGlobals, programsOf } from "./setting.ts";

type Request = Call<Question>;

/** A compiler keeps every type it has seen, so a large book goes in parts. */
const PROGRAM_SIZE = 50;

const thread = self as unknown as Worker;

/** The errors under Deno's default options, of a request that is not yet answered. */
type Deferred = Map<Request, CompileError[]>;

// Deno always loads Node's declarations, which take as long as all the others.
// Most examples pass without them, and the others get a second try.
thread.onmessage = ({ data }: MessageEvent<Request[]>): void => {
  const failed = answer(data.filter((r) => !needsNode(r.example)), false);
  const heavy = data.filter((r) => needsNode(r.example));
  answerUnderProjectOptions(answer([...failed.keys(), ...heavy], true));
};

/** Whether passing without Node's declarations would prove too little. */
function needsNode(example: Example): boolean {
  return example.npm !== undefined || example.resolved !== undefined ||
    filesWithGlobals(example).length > 0 ||
    Object.values(example.files)
      .some((text) => /["']node:|@ts-expect-error/.test(text));
}

/** Checks under Deno's default options. Returns the requests that need more. */
function answer(requests: Request[], withNode: boolean): Deferred {
  const left: Deferred = new Map();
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
          const needsMore = withNode
            ? example.compilerOptions && (errors.length > 0 || example.resolved)
            : errors.length > 0;
          if (needsMore && !example.words.includes("type-error")) {
            left.set(request, errors);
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
  return left;
}

/**
 * A file may pass under Deno's defaults or under the project's options. But a
 * library that is imported as its project resolves it is held to those options.
 */
function answerUnderProjectOptions(deferred: Deferred): void {
  for (const group of programsOf(deferred.keys())) {
    const [{ example: first, installation }] = group;
    const examples = group.map(({ example }) => example);
    const service = serviceFor(
      examples,
      true,
      installation,
      first.compilerOptions,
    );
    for (const request of group) {
      const { example } = request;
      const held = [
        ...deferred.get(request)!.map(({ file }) => file),
        ...example.resolved ? example.library ?? [] : [],
      ];
      reply(request, {
        errors: compileErrors(service, example)
          .filter(({ file }) => held.includes(file)),
        hovers: request.hovers ? findHovers(service, example) : [],
      });
    }
  }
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
