/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { ShortFigure } from "../../../engine/figure/figure.ts";
import { KIND_NOTES } from "../../../engine/snippets/recipes.ts";
import { Caption } from "./caption.tsx";
import { CodeView } from "./code.tsx";

const LABELS = { standard: "Standard", legacy: "Legacy" };

/**
 * A tab for each kind of decorator, with the short form and its use. Search
 * leaves it out: the same few words would match on every recipe's page.
 */
export function ShortView(
  { figure: { caption, forms }, base }: { figure: ShortFigure; base: string },
): VNode {
  return (
    <figure class="unwrapped uw-figure uw-short" data-pagefind-ignore>
      <Caption caption={caption} />
      <div role="tablist" aria-label="Kind of decorator">
        {forms.map(({ kind }, index) => (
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
      {forms.map(({ kind, source, use }, index) => (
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
          <CodeView figure={source} base={base} />
          <CodeView figure={use} base={base} />
        </div>
      ))}
    </figure>
  );
}
