/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import { KIND_NOTES } from "../../../engine/figure/decorator_kinds.ts";
import type { TabsFigure } from "../../../engine/figure/figure.ts";
import { Caption } from "./caption.tsx";
import { CodeView } from "./code.tsx";

const LABELS = { standard: "Standard", legacy: "Legacy" };

/** A tab for each kind of decorator. Search leaves it out, as it does a short form. */
export function TabsView(
  { figure: { caption, tabs }, base }: { figure: TabsFigure; base: string },
): VNode {
  return (
    <figure class="unwrapped uw-figure uw-tabs" data-pagefind-ignore>
      <Caption caption={caption} />
      <div role="tablist" aria-label="Kind of decorator">
        {tabs.map(({ kind }, index) => (
          <button
            key={kind}
            type="button"
            role="tab"
            data-form={kind}
            aria-selected={index === 0}
            tabindex={index === 0 ? 0 : -1}
          >
            {LABELS[kind]} decorators
          </button>
        ))}
      </div>
      {tabs.map(({ kind, figures }, index) => (
        <div
          key={kind}
          role="tabpanel"
          aria-label={`${LABELS[kind]} decorators`}
          data-form={kind}
          class={index === 0 ? undefined : "uw-away"}
        >
          <div class="uw-kind">
            <b>{LABELS[kind]} decorators.</b> {KIND_NOTES[kind]}
          </div>
          {figures.map((figure) => (
            <CodeView key={figure.listing.name} figure={figure} base={base} />
          ))}
        </div>
      ))}
    </figure>
  );
}
