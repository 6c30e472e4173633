/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { DiagramFigure } from "../../../engine/figure/figure.ts";
import { html } from "../html.ts";
import { Caption } from "./caption.tsx";

export function DiagramView({ figure }: { figure: DiagramFigure }): VNode {
  return (
    <figure class="unwrapped uw-figure uw-diagram">
      <div data-pagefind-ignore {...html(figure.svg)} />
      <Caption caption={figure.caption} />
    </figure>
  );
}
