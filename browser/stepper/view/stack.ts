/// <reference lib="dom" />

import { element } from "../../dom.ts";
import type { Step } from "../recording.ts";
import type { Timeline } from "../timeline.ts";
import { purpose } from "../wording.ts";
import { span } from "./parts.ts";

/** The calls in progress, the latest on top. */
export function drawStack(
  { stack, deeper }: Step,
  timeline: Timeline,
): HTMLElement {
  if (stack.length === 0) return span("uw-nothing", "Empty.");
  const items = stack.map((frame) => {
    const { name, callee, decorator, line } = frame;
    const role = purpose(frame, timeline);
    const label = callee ? `${name}()` : name;
    return element(
      "li",
      { class: decorator ? "uw-at" : "" },
      span("uw-frame", label),
      role && role !== name ? span("uw-role", role) : "",
      span("uw-state", `line ${line}`),
    );
  });
  if (deeper > 0) items.push(element("li", {}, `and ${deeper} more`));
  return element("ol", {}, ...items);
}
