/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";

/** A command to type in a terminal, and the button that copies it. */
export function Command({ text }: { text: string }): VNode {
  // A run under tsc, esbuild or Babel has a `#` comment in place of a command.
  const isComment = text.startsWith("#");
  return (
    <span class="uw-command">
      <code>{text}</code>
      {!isComment && (
        <button
          type="button"
          class="action"
          data-copy="command"
          aria-label="Copy the command"
        >
          Copy
        </button>
      )}
    </span>
  );
}
