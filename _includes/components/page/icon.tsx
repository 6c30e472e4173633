/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";

const PATHS = {
  menu: "M4 7h16M4 12h16M4 17h10",
  close: "M6 6l12 12M18 6L6 18",
  search: "M17 10.5a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0M15.5 15.5L20 20",
  theme:
    "M20 12a8 8 0 1 1-16 0 8 8 0 0 1 16 0M12 4v16M12 9l4-4M12 14l7-6.5M12 19l8-7.5",
  /** An `@` whose outer turn has come loose. The favicon is the same. */
  mark:
    "M15.5 12a3.5 3.5 0 1 1-7 0 3.5 3.5 0 0 1 7 0v1.2a2.75 2.75 0 0 0 5.5 0V12a9 9 0 1 0-9 9h10",
};

export function Icon({ name }: { name: keyof typeof PATHS }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
