// The page's side of the compiler, which starts at the first question.

import { WorkerCalls } from "../../../engine/base/worker_calls.ts";
import type { Questions, Request } from "./protocol.ts";

export const compiler = new WorkerCalls<Request, unknown>(
  new URL("compiler.js", import.meta.url),
  { describeCrash: (message) => message || "The compiler's download failed." },
);

/** Rejects if the compiler or a file does not load. Asking again tries again. */
export function ask<Question extends keyof Questions>(
  question: Question,
  ...args: Parameters<Questions[Question]>
): Promise<ReturnType<Questions[Question]>> {
  const answer = compiler.call({ question, args });
  return answer as Promise<ReturnType<Questions[Question]>>;
}
