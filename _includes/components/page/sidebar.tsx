/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { PageProps, Section } from "../../page_props.ts";
import { Icon } from "./icon.tsx";
import { HeadingList } from "./outline.tsx";
import { groupsOf, partsOf, sectionOf } from "./section.ts";

/** The table of contents. As a popover, it opens on a phone with no script. */
export function Sidebar(props: PageProps): VNode {
  const { book: { exercises, repository }, base } = props;
  const unfolded = sectionOf(props)?.folder ?? "";
  return (
    <nav
      id="page:contents"
      class="sidebar"
      popover="auto"
      aria-label="Contents"
    >
      <button
        type="button"
        class="tool"
        popovertarget="page:contents"
        popovertargetaction="hide"
        aria-label="Close contents"
      >
        <Icon name="close" />
      </button>
      {exercises.length > 0 && (
        <p class="done" data-exercises={exercises.join("/")}>
          Exercises: {exercises.length}
        </p>
      )}
      {groupsOf(props).map((group) => (
        <details key={group.title} open={group.folder === unfolded}>
          <summary class="label">{group.title}</summary>
          {partsOf(group).map((part) => (
            <>
              {part.title !== group.title && <p class="part">{part.title}</p>}
              <Links {...props} section={part} />
            </>
          ))}
        </details>
      ))}
      <a class="label" href={`${base}playground/`}>Playground</a>
      {repository && <a class="label" href={repository}>Repository</a>}
    </nav>
  );
}

function Links(props: PageProps & { section: Section }): VNode {
  const { page, base, section: { title, pages } } = props;
  const headings = page.headings.filter(({ level }) => level === 2);
  return (
    <ol class={pages.some(({ number }) => number) ? "numbered" : undefined}>
      {pages.map((link) => (
        <li key={link.url}>
          <a
            href={base + link.url}
            data-number={link.number}
            class={link.under && "under"}
            aria-current={link.url === page.url ? "page" : undefined}
          >
            {link.title === title && !link.number ? "Overview" : link.title}
          </a>
          {link.url === page.url && <HeadingList headings={headings} />}
        </li>
      ))}
    </ol>
  );
}
