/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

import type {
  ComponentChildren,
  Ref,
  VNode,
} from "../../../engine/deps/preact.ts";
import type { Timeline } from "../timeline.ts";
import type { Sentence } from "../wording/sentence.ts";

/** What every part of the view draws: one step of a timeline. */
export interface Moment {
  timeline: Timeline;
  at: number;
}

interface PaneProps {
  name: string;
  label: string;
  /** Stands above the pane, in the place of the label. */
  title?: ComponentChildren;
  /** The class of the part that scrolls, and a reference to that part. */
  areaClass: string;
  area?: Ref<HTMLDivElement>;
  onKeyDown?(event: KeyboardEvent): void;
  children: ComponentChildren;
}

/** A part of the view that scrolls, and so has to be within the keyboard's reach. */
export function Pane(props: PaneProps): VNode {
  const { name, label, title = label, areaClass, area, onKeyDown } = props;
  return (
    <div class={`uw-pane uw-pane-${name}`}>
      <div class="uw-pane-title">{title}</div>
      <div
        class={areaClass}
        role="group"
        aria-label={label}
        tabindex={0}
        ref={area}
        onKeyDown={onKeyDown}
      >
        {props.children}
      </div>
    </div>
  );
}

export function Typeset({ sentence }: { sentence: Sentence }): VNode {
  return (
    <>
      {sentence.map((text, index) =>
        index % 2 ? <code key={index}>{text}</code> : text
      )}
    </>
  );
}

/** Text for a screen reader alone. */
export function Spoken({ text }: { text: string }): VNode {
  return <span class="uw-spoken">{text}</span>;
}

/** Scrolls `area`, but not the page, until `target` is in sight. */
export function reveal(area: Element, target: Element, margin: number): void {
  const [outer, inner] = [area, target].map((e) => e.getBoundingClientRect());
  const below = inner.bottom + margin - outer.bottom;
  const above = inner.top - margin - outer.top;
  area.scrollTop += Math.min(above, Math.max(below, 0));
}
