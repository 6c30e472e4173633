import { MAX_STEPS } from "../stepper/recording.ts";
import { type Ending, LIMITS } from "./run/protocol.ts";

/** What the reader is told about a run. */
export interface Verdict {
  tone: "plain" | "success" | "failure";
  summary: string;
  /** To print after the output. */
  report?: string;
  /** The line to mark in the editor. */
  line?: number;
}

export function verdictOf(ending: Ending, isExercise: boolean): Verdict {
  const { kind, error, report, line } = ending;
  const failure = (summary: string): Verdict => ({
    tone: "failure",
    summary,
    report,
    line,
  });
  switch (kind) {
    case "finished":
      return isExercise
        ? { tone: "success", summary: "Solved: every check passes." }
        : { tone: "plain", summary: "Finished." };
    case "uncaught":
      // That error is how the checks give their verdict.
      return isExercise && error?.name === "ChecksFailed"
        ? { tone: "failure", summary: `Not yet: ${error.message}` }
        : failure(`Uncaught error${line ? ` on line ${line}` : ""}.`);
    case "stuck":
      return failure("It waits for a promise that nothing will settle.");
    case "flood":
      return failure("Stopped: it printed too much. The output is cut.");
    case "timeout":
      return failure(`Stopped: still running after ${LIMITS.seconds} seconds.`);
    case "steps":
      return failure(
        `Stopped: a recording holds ${MAX_STEPS.toLocaleString("en")} steps.`,
      );
    case "stopped":
      return { tone: "plain", summary: "Stopped." };
  }
}

/** "1 type error", "2 type errors". */
export function typeErrors({ length }: unknown[]): string {
  return `${length} type error${length === 1 ? "" : "s"}`;
}
