/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { PageProps } from "../../page_props.ts";
import { groupsOf } from "./section.ts";

/** The pages of the book with their descriptions, for the home page. */
export function Contents(props: PageProps): VNode {
  const { base } = props;
  return (
    <>
      {groupsOf(props).map(({ title, pages }) => (
        <section key={title} class="contents">
          <h2>{title}</h2>
          <ol
            class={pages.some(({ number }) =>
                number
              )
              ? "numbered"
              : undefined}
          >
            {pages.filter(({ under }) => !under).map((link) => (
              <li key={link.url} data-number={link.number}>
                <a href={base + link.url}>
                  {link.title === title && !link.number
                    ? "Overview"
                    : link.title}
                </a>
                {link.description && <p>{link.description}</p>}
              </li>
            ))}
          </ol>
        </section>
      ))}
    </>
  );
}
