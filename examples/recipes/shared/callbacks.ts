import { ignoreRejection, isThenable } from "./thenable.ts";

/** Gives a callback's answer, unless that is a promise, which is no answer. */
export function requireAnswer<Answer>(
  recipe: string,
  option: string,
  answer: Answer,
  details?: ErrorOptions,
): Answer {
  if (!isThenable(answer)) return answer;
  ignoreRejection(answer);
  throw new TypeError(
    `${recipe}: "${option}" must answer at once, not by a promise`,
    details,
  );
}
