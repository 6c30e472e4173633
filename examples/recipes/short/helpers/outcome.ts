import { isPromise } from "./promises.ts";

export type Outcome = "returned" | "threw" | "resolved" | "rejected";

/** Runs `call`, reports how it ends, and passes its result or error on. */
export function watchOutcome(
  call: () => unknown,
  report: (outcome: Outcome, value: unknown) => void,
): unknown {
  let result: unknown;
  try {
    result = call();
  } catch (error) {
    report("threw", error);
    throw error;
  }
  const reporter = (outcome: Outcome) => (value: unknown) => {
    report(outcome, value);
  };
  if (isPromise(result)) {
    result.then(reporter("resolved"), reporter("rejected"));
  } else report("returned", result);
  return result;
}
