/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";

/** A command to type in a terminal, and the button that copies it. */
export function Command({ text }: { text: string }): VNode {
  // The result under another compiler has only a description.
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
