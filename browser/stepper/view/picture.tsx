/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import type { VNode } from "../../../engine/deps/preact.ts";
import { identityOf } from "../timeline/places.ts";
import type { Link } from "../timeline/replacement.ts";
import { linkLabel } from "../wording/labels.ts";
import { type Moment, Spoken } from "./parts.tsx";

const MARKS: Record<Link["state"], string> = {
  running: "▶ running",
  waiting: "▷ waiting",
  paused: "paused",
  new: "new",
  idle: "",
  dropped: "dropped",
};

/** Which function stands in for which, and where among them the run is. */
export function Picture({ timeline, at }: Moment): VNode {
  const { holder, links = [] } = timeline.replacementAt(at) ?? {};
  return (
    <div class="uw-picture" role="group" aria-label="Replacement">
      {links.length === 0
        ? <span class="uw-nothing">No function has been replaced yet.</span>
        : (
          <ol>
            {holder && (
              <li class="uw-holder">
                <span class="uw-node">
                  <span class="uw-caption">the name</span> <code>{holder}</code>
                </span>
              </li>
            )}
            {links.map(({ value, state }, index) => {
              const isOriginal = index === links.length - 1;
              const [caption, name] = linkLabel(
                value,
                isOriginal,
                holder,
                timeline,
              );
              return (
                <li
                  key={identityOf(value)}
                  data-link={state}
                  data-original={isOriginal}
                  aria-current={state === "running"}
                >
                  {(holder || index > 0) && (
                    <Spoken
                      text={state === "dropped"
                        ? "does not call "
                        : "leads to "}
                    />
                  )}
                  <span class="uw-node">
                    <span class="uw-caption">{caption}</span>{" "}
                    <code>{name}</code>{" "}
                    {MARKS[state] && (
                      <span class="uw-mark">{MARKS[state]}</span>
                    )}
                  </span>
                </li>
              );
            })}
          </ol>
        )}
    </div>
  );
}
