/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { ComponentChildren, VNode } from "../../../engine/deps/preact.ts";

interface Props {
  text: string;
  /** The most lines that are shown unfolded. */
  limit: number;
  /** Default: "Show all N lines". */
  label?: string;
  children: ComponentChildren;
}

/**
 * Clips a long `<pre>` until a checkbox is ticked. A checkbox needs no script,
 * and leaves the text in one piece for copying, finding and printing.
 */
export function Fold({ text, limit, label, children }: Props): VNode {
  const lines = text.trimEnd().split("\n").length;
  return (
    <>
      {children}
      {lines > limit && (
        <label class="uw-fold" data-pagefind-ignore>
          <input type="checkbox" />
          {label ?? `Show all ${lines} lines`}
        </label>
      )}
    </>
  );
}
