/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import type { VNode } from "../../../engine/deps/preact.ts";
import { situate } from "../wording/labels.ts";
import { narrate } from "../wording/narration.ts";
import { type Moment, Spoken, Typeset } from "./parts.tsx";

/** What has just happened, in which phase, and for which check. */
export function Story({ timeline, at }: Moment): VNode {
  const phase = timeline.phases[at];
  const { difference } = timeline.recording;
  return (
    <>
      {difference && (
        <div class="uw-ending">
          <b>This run differs from Run.</b> <Typeset sentence={difference} />
        </div>
      )}
      <Context timeline={timeline} at={at} />
      <div class="uw-story" role="status">
        {phase && (
          <div class="uw-situation">
            <span class="uw-phase">{phase} time</span>{" "}
            <Typeset sentence={situate(timeline, at)} />
            {" "}
          </div>
        )}
        <Typeset sentence={narrate(timeline, at)} />
      </div>
    </>
  );
}

/**
 * The check that a step belongs to, or else a warning that the run ends in a
 * failure.
 */
function Context({ timeline, at }: Moment): VNode | null {
  const { ending, difference } = timeline.recording;
  const check = timeline.checks[at];
  if (!check) {
    const isTold = ending.tone === "failure" && !difference &&
      at < timeline.steps.length - 1;
    return isTold
      ? <div class="uw-ending">How this run ends: {ending.summary}</div>
      : null;
  }
  return (
    <div class="uw-ending" data-passed={check.passed}>
      <b>
        <span aria-hidden="true">{check.passed ? "✓" : "✗"}</span>{" "}
        <Spoken text={check.passed ? "Passing " : "Failing "} />
        Check: {check.name}.
      </b>{" "}
      {check.reason}
    </div>
  );
}
