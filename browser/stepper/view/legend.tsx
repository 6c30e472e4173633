/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import type { VNode } from "../../../engine/deps/preact.ts";

/** What the marks in the view mean. */
export function Legend(): VNode {
  return (
    <details class="uw-legend">
      <summary>Legend</summary>
      <dl>
        <dt>▶ ▷</dt>
        <dd>
          The step happened on the line at ▶. The line at ▷ waits. Click a line
          to run to it.
        </dd>
        <dt>
          <span class="uw-sample">a</span> → <span class="uw-sample">b</span>
        </dt>
        <dd>The function on the left stands in for the one on the right.</dd>
        <dt>
          <span class="uw-sample">scope</span>
        </dt>
        <dd>
          The variables of one call, block or turn of a loop. Its code can also
          use the boxes around it.
        </dd>
        <dt>
          <span class="uw-sample uw-dashed">scope</span>
        </dt>
        <dd>A call that is paused, or has ended and is kept by a closure.</dd>
        <dt>
          ƒ <span class="uw-badge">1</span>
        </dt>
        <dd>A function, and the number of the scope that it was made in.</dd>
        <dt>
          <span class="uw-letter">A</span>
        </dt>
        <dd>One object, wherever its letter stands. Its contents show once.</dd>
        <dt>
          <span class="uw-sample uw-new">42</span>
        </dt>
        <dd>A value or a line of output that is new at this step.</dd>
        <dt>
          <span class="uw-swatch" />
        </dt>
        <dd>
          Amber is decoration time, when decorators run. Green is call time.
        </dd>
      </dl>
    </details>
  );
}
