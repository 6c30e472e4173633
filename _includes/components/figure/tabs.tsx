/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import { DECORATOR_KINDS } from "../../../engine/figure/decorator_kinds.ts";
import type { TabsFigure } from "../../../engine/figure/figure.ts";
import { Caption } from "./caption.tsx";
import { CodeView } from "./code.tsx";

/** A tab for each kind of decorator. Search leaves out a short form's tabs. */
export function TabsView(
  { figure, base }: { figure: TabsFigure; base: string },
): VNode {
  const { caption, tabs, isShortForm } = figure;
  return (
    <figure
      class="unwrapped uw-figure uw-tabs"
      data-pagefind-ignore={isShortForm || undefined}
    >
      <Caption caption={caption} />
      <div role="tablist" aria-label="Kind of decorator" data-pagefind-ignore>
        {tabs.map(({ kind }, index) => (
          <button
            key={kind}
            type="button"
            role="tab"
            data-form={kind}
            aria-selected={index === 0}
            tabindex={index === 0 ? 0 : -1}
          >
            {DECORATOR_KINDS[kind].label} decorators
          </button>
        ))}
      </div>
      {tabs.map(({ kind, figures }, index) => (
        <div
          key={kind}
          role="tabpanel"
          aria-label={`${DECORATOR_KINDS[kind].label} decorators`}
          data-form={kind}
          class={index === 0 ? undefined : "uw-away"}
        >
          <div class="uw-kind" data-pagefind-ignore>
            <b>{DECORATOR_KINDS[kind].label} decorators.</b>{" "}
            {DECORATOR_KINDS[kind].note}
          </div>
          {figures.map((figure) => (
            <CodeView key={figure.listing.name} figure={figure} base={base} />
          ))}
        </div>
      ))}
    </figure>
  );
}
