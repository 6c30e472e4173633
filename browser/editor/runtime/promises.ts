// Deno prints a promise with its state, which a script cannot read. But a promise
// that has already settled calls back before a microtask that is queued next.

import { show } from "./format.ts";

const PENDING = "<pending>";
/** As wide as the word that it stands for, and made of private-use characters. */
const GAP = "\ue000".repeat(PENDING.length);

let printed: Promise<unknown>[] | undefined;

Object.defineProperty(
  Promise.prototype,
  Symbol.for("nodejs.util.inspect.custom"),
  {
    value(this: Promise<unknown>): string {
      printed?.push(this);
      return `Promise { ${printed ? GAP : PENDING} }`;
    },
  },
);

/**
 * What `render` gives, with any promise in it shown as pending. If there is
 * one, the text is not final, and `correct` gets the true one in a microtask.
 */
export function withPromiseStates(
  render: () => string,
  correct: (text: string) => void,
): { text: string; final: boolean } {
  const outer = printed;
  const promises: Promise<unknown>[] = printed = [];
  let draft: string;
  try {
    draft = render();
  } finally {
    printed = outer;
  }
  if (promises.length === 0) return { text: draft, final: true };

  const states = promises.map(() => PENDING);
  promises.forEach((promise, index) =>
    promise.then(
      (value) => states[index] = show(value),
      (reason) => states[index] = `<rejected> ${show(reason)}`,
    )
  );
  const filled = (): string => {
    let next = 0;
    return draft.replaceAll(GAP, () => states[next++]);
  };
  queueMicrotask(() => correct(filled()));
  return { text: filled(), final: false };
}
