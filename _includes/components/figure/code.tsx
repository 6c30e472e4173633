/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import { varies } from "../../../engine/example/example.ts";
import type { CodeFigure } from "../../../engine/figure/figure.ts";
import { Caption } from "./caption.tsx";
import { Chart } from "./chart.tsx";
import { Comparison } from "./comparison.tsx";
import { EditControl } from "./edit_control.tsx";
import { ResultView } from "./result.tsx";
import { Source } from "./source.tsx";

/** A listing, and what it printed if it was run. */
export function CodeView(
  { figure, base }: { figure: CodeFigure; base: string },
): VNode {
  const { caption, listing, result, others, bars, isQuestion } = figure;
  return (
    <figure
      class={`unwrapped uw-figure${isQuestion ? " uw-predict" : ""}`}
      data-example={listing.name}
    >
      <Caption caption={caption} />
      <Source listing={listing} base={base}>
        <EditControl figure={figure} base={base} />
      </Source>
      {result && (
        <div class="uw-results" data-pagefind-ignore={isQuestion || undefined}>
          {isQuestion && (
            <label class="uw-fold uw-reveal">
              <input type="checkbox" autocomplete="off" />
              Show the output
            </label>
          )}
          {others.length > 0
            ? <Comparison results={[result, ...others]} />
            : <ResultView result={result} varies={varies(listing.example)} />}
          {bars.length > 0 && <Chart bars={bars} />}
        </div>
      )}
    </figure>
  );
}
