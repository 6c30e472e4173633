/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { ComponentChildren, VNode } from "../../../engine/deps/preact.ts";
import { meaningOf } from "../../../engine/example/words.ts";
import { DECORATOR_KINDS } from "../../../engine/figure/decorator_kinds.ts";
import type { Listing } from "../../../engine/figure/figure.ts";
import { html } from "../html.ts";
import { Fold } from "./fold.tsx";

const FOLD_PAST_LINES = 60;
/** The divider and the lines under it, over which a short form fades out. */
const FADING_LINES = 4;

interface Props {
  listing: Listing;
  base: string;
  /** More controls for the toolbar. */
  children?: ComponentChildren;
}

/** Highlighted code under a bar with its file's name and its buttons. */
export function Source({ listing, base, children }: Props): VNode {
  const { name, region, text, copiesMore, dataUrl, downloadUrl } = listing;
  const { linesAboveHelpers: above } = listing;
  const fold = above === undefined ? { limit: FOLD_PAST_LINES } : {
    limit: above + 2 * FADING_LINES,
    label: `Show the helpers (${text.split("\n").length - above} lines)`,
  };
  return (
    <div class="uw-source" data-listing={base + dataUrl}>
      <div class="uw-bar" data-pagefind-ignore>
        <span class="uw-name">
          {name.split(/(?<=\/)/).map((part, index) => (
            <span key={index}>{part}</span>
          ))}
          {region && <span>#{region}</span>}
        </span>
        <Tags listing={listing} />
        <span class="uw-actions">
          {children}
          {downloadUrl && (
            <a class="action" href={base + downloadUrl} download>Download</a>
          )}
          <button
            type="button"
            class="action"
            data-copy={copiesMore ? "file" : "shown"}
            title={copiesMore
              ? "Copies the whole file, with any helpers inlined"
              : undefined}
          >
            {copiesMore ? "Copy whole file" : "Copy"}
          </button>
        </span>
      </div>
      <Fold text={text} {...fold}>
        <pre
          data-source
          tabindex={0}
          style={above ? `--lines:${above + FADING_LINES}` : undefined}
        ><code {...html(listing.html)} /></pre>
      </Fold>
    </div>
  );
}

/** Says which kind of decorator a listing uses, and if it is wrong on purpose. */
function Tags({ listing }: { listing: Listing }): VNode {
  const { decorators, example } = listing;
  const { warning } = meaningOf(example.words);
  const kind = decorators && DECORATOR_KINDS[decorators];
  return (
    <>
      {kind && (
        <span class="uw-tag" data-tag={decorators} title={kind.note}>
          {kind.label}
        </span>
      )}
      {warning && <span class="uw-tag" data-tag="mistake">{warning}</span>}
    </>
  );
}
