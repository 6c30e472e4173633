/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import type { VNode } from "../../../engine/deps/preact.ts";
import { baseName } from "../recording.ts";
import { purpose } from "../wording/labels.ts";
import { type Moment, Pane } from "./parts.tsx";

/** The calls in progress, the latest on top. */
export function Stack({ timeline, at }: Moment): VNode {
  const { stack, deeper } = timeline.steps[at];
  const items = stack.map((frame) => {
    const { id, file, line, hidden, decorator } = frame;
    const isFolded = hidden && !decorator &&
      !timeline.decorating.wrapperIn(frame);
    const role = isFolded ? "hidden helpers" : purpose(frame, timeline);
    const isElsewhere = file !== stack[0].file &&
      (isFolded || frame.name !== baseName(file));
    return (
      <li key={id} class={decorator ? "uw-at" : ""}>
        <span>
          {!isFolded && (
            <span class="uw-frame">{timeline.names.ofCall(frame)}</span>
          )} {role && <span class="uw-role">{role}</span>}
        </span>
        <span class="uw-state">
          {isElsewhere ? `${baseName(file)}:${line}` : `line ${line}`}
        </span>
      </li>
    );
  });
  return (
    <Pane name="stack" label="Call stack" areaClass="uw-stack">
      {items.length === 0
        ? <span class="uw-nothing">Empty.</span>
        : <ol>{items}{deeper > 0 && <li>and {deeper} more</li>}</ol>}
    </Pane>
  );
}
