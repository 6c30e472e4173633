/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { Heading } from "../../../engine/markdown/chapter.ts";

interface Props {
  headings: Heading[];
}

/** The on-this-page list. Where it has no room, the sidebar lists the headings. */
export function Outline({ headings }: Props): VNode | null {
  if (headings.length === 0) return null;
  return (
    <nav class="outline" aria-label="On this page">
      <div class="label">On this page</div>
      <HeadingList headings={headings} />
    </nav>
  );
}

export function HeadingList({ headings }: Props): VNode | null {
  if (headings.length === 0) return null;
  return (
    <ul class="headings">
      {headings.map(({ level, id, text }) => (
        <li key={id} class={level === 3 ? "minor" : undefined}>
          <a href={`#${id}`}>{text}</a>
        </li>
      ))}
    </ul>
  );
}
