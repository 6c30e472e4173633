/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { ShortFigure } from "../../../engine/figure/figure.ts";
import { Caption } from "./caption.tsx";
import { CodeView } from "./code.tsx";

/**
 * A short form and its use. Search leaves it out: the same helpers would match on
 * every recipe's page.
 */
export function ShortView(
  { figure, base }: { figure: ShortFigure; base: string },
): VNode {
  return (
    <figure class="unwrapped uw-figure uw-short" data-pagefind-ignore>
      <Caption caption={figure.caption} />
      <CodeView figure={figure.source} base={base} />
      <CodeView figure={figure.use} base={base} />
    </figure>
  );
}
