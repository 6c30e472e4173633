/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import {
  useLayoutEffect,
  useRef,
  type VNode,
} from "../../../engine/deps/preact.ts";
import { withoutColours } from "../../colours.ts";
import { type Moment, Pane } from "./parts.tsx";

/** What has been printed, with what the step printed marked as new. */
export function Output({ timeline, at }: Moment): VNode {
  const { steps, recording: { chunks, ending } } = timeline;
  const printed = chunks.slice(0, steps[at].printed);
  if (at === steps.length - 1 && ending.report) {
    printed.push({ stream: "stderr", text: ending.report });
  }
  const fresh = steps[at - 1]?.printed ?? 0;
  const area = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    area.current!.scrollTop = area.current!.scrollHeight;
  }, [at]);
  return (
    <Pane
      name="output"
      label="Output so far"
      areaClass="uw-printed"
      area={area}
    >
      {printed.length === 0 && <span class="uw-nothing">Nothing yet.</span>}
      {printed.map(({ stream, text }, index) => (
        <span class={`uw-${stream}${index >= fresh ? " uw-fresh" : ""}`}>
          {withoutColours(text)}
        </span>
      ))}
    </Pane>
  );
}
