/// <reference lib="dom" />

// The Worker that TypeScript runs in. It never runs the reader's code.

import type { Call, Reply } from "../../../engine/base/worker_calls.ts";
import { compiledView } from "./compile.ts";
import { fetchDeclarations } from "./declarations.ts";
import { link } from "./link.ts";
import { mistakesIn } from "./mistakes.ts";
import {
  describe,
  describeCall,
  describeSuggestion,
  suggest,
} from "./names.ts";
import { loadProject, type Project } from "./project.ts";
import type { Draft, Questions, Request } from "./protocol.ts";

type Answers = {
  [Name in keyof Questions]: Questions[Name] extends
    (draft: Draft, ...rest: infer Rest) => infer Answer
    ? (project: Project, ...rest: Rest) => Answer
    : never;
};

const ANSWERS: Answers = {
  mistakes: mistakesIn,
  describe,
  suggest,
  describeSuggestion,
  describeCall,
  compiled: compiledView,
  link,
};

onmessage = ({ data }: MessageEvent<Call<Request>[]>) => data.forEach(reply);

async function reply(call: Call<Request>): Promise<void> {
  const { id, question, args: [draft, ...rest] } = call;
  try {
    const [project] = await Promise.all([
      loadProject(draft),
      fetchDeclarations(),
    ]);
    const answer = Reflect.apply(ANSWERS[question], null, [project, ...rest]);
    postMessage({ id, answer } satisfies Reply);
  } catch (error) {
    postMessage({ id, error: (error as Error).message } satisfies Reply);
  }
}
