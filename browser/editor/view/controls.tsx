/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import type { JSX, VNode } from "../../../engine/deps/preact.ts";
import type { Props } from "./layout.tsx";

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** The row of buttons under the code, and the status beside them. */
export function Controls(
  { files, status, isRunning, compiled, actions }: Props,
): VNode {
  const { text, tone = "plain", progress, link } = status;
  return (
    <div class="uw-controls">
      <Action
        name="uw-run"
        aria-keyshortcuts="Control+Enter Meta+Enter"
        onClick={actions.run}
      >
        Run<kbd aria-hidden="true">{IS_APPLE ? "⌘↵" : "Ctrl ↵"}</kbd>
      </Action>
      {!files.isPython && (
        <Action
          name="uw-start-steps"
          onClick={() => actions.step(false)}
        >
          Step
        </Action>
      )}
      <Action name="uw-stop" disabled={!isRunning} onClick={actions.stop}>
        Stop
      </Action>
      {!files.isPython && (
        <Action aria-pressed={!!compiled} onClick={actions.compile}>
          Compiled
        </Action>
      )}
      <Action onClick={actions.reset}>Reset</Action>
      <Action onClick={actions.share}>Share</Action>
      {files.canUndoReset && (
        <Action name="uw-undo" onClick={actions.undoReset}>Undo reset</Action>
      )}
      {progress !== undefined && (
        // The key forces a new element, since `value` cannot be unset on an old
        // one.
        <progress
          key={progress === null}
          aria-label={text}
          {...progress !== null && { value: progress }}
        />
      )}
      <span class="uw-status" role="status" data-tone={tone}>
        {text || null}
      </span>
      {link && (
        <input
          class="uw-link"
          readOnly
          aria-label="Link to this code"
          value={link}
        />
      )}
      {files.isSwitched && (
        <div class="uw-switched">
          Compiled with {files.isLegacy ? "legacy" : "standard"}{" "}
          decorators, unlike the book’s example.
          <Action onClick={actions.switchKind}>Switch back</Action>
        </div>
      )}
    </div>
  );
}

/** A button in the style of a listing's. `name` is one more class. */
export function Action(
  { name = "", ...rest }: JSX.IntrinsicElements["button"] & { name?: string },
): VNode {
  return <button type="button" class={`action ${name}`} {...rest} />;
}
