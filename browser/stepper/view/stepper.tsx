/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import { useMemo, useState, type VNode } from "../../../engine/deps/preact.ts";
import { isHelper } from "../helpers.ts";
import type { Timeline } from "../timeline.ts";
import { opening } from "../timeline/moves.ts";
import { Controls } from "./controls.tsx";
import { Legend } from "./legend.tsx";
import { Output } from "./output.tsx";
import { Picture } from "./picture.tsx";
import { Scopes } from "./scopes.tsx";
import { type Highlighter, Source } from "./source.tsx";
import { Stack } from "./stack.tsx";
import { Story } from "./story.tsx";

export interface Options {
  highlight: Highlighter;
  /** Closes the stepper, and shows the editor again. */
  close(): void;
  /** Records the program again, with or without the helpers' steps. */
  record(showsHelpers: boolean): void;
}

export function Stepper(
  { timeline, highlight, close, record }: Options & { timeline: Timeline },
): VNode {
  const { steps, phases, decorating, recording } = timeline;
  const { edited, ending, files, showsHelpers } = recording;
  const [at, setAt] = useState(() => opening(timeline));
  const last = steps.length - 1;
  const go = (to: number): void => setAt(Math.max(0, Math.min(last, to)));
  const hasFailed = at === last && ending.tone === "failure";
  const lines = useMemo(
    () =>
      Math.max(
        ...Object.entries(files).filter(([file]) =>
          showsHelpers || !isHelper(file)
        ).map(([, text]) => text.split("\n").length),
      ),
    [files],
  );
  const moment = { timeline, at };
  return (
    <div
      class="uw-steps"
      role="group"
      aria-label={`Steps of ${edited}`}
      data-phase={phases[at] ?? (hasFailed ? "failure" : "")}
      style={{ "--lines": lines }}
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <div class="uw-stage">
        <div class="uw-head">
          <Controls {...moment} go={go} close={close} />
          <Story {...moment} />
          {decorating.wrappings.size > 0 && <Picture {...moment} />}
        </div>
        <Source {...moment} highlight={highlight} go={go} />
        <Scopes {...moment} />
      </div>
      <Stack {...moment} />
      <Output {...moment} />
      <div class="uw-foot">
        <Legend />
        {Object.keys(files).some(isHelper) && (
          <button
            type="button"
            class="action"
            onClick={() => record(!showsHelpers)}
          >
            {showsHelpers ? "Hide helpers" : "Show helpers"}
          </button>
        )}
      </div>
    </div>
  );
}
