/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { Bar } from "../../../engine/figure/figure.ts";

/** Bars on a linear scale from zero, which read as a list without styles. */
export function Chart({ bars }: { bars: Bar[] }): VNode {
  const longest = Math.max(...bars.map(({ value }) => value)) || 1;
  return (
    <dl class="uw-chart" data-pagefind-ignore>
      {bars.map(({ label, value, text }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd style={`--share:${(value / longest).toFixed(3)}`}>{text}</dd>
        </div>
      ))}
    </dl>
  );
}
