/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { PageProps } from "../../page_props.ts";

/** Every page of the book with its description, for the home page. */
export function Contents({ book, base }: PageProps): VNode {
  return (
    <>
      {book.sections.map(({ folder, title, pages }) => (
        <section key={folder} class="contents">
          <h2>{title}</h2>
          <ol class={folder === "" ? "numbered" : undefined}>
            {pages.map((link) => (
              <li key={link.url}>
                <a href={base + link.url}>
                  {link.title === title ? "Overview" : link.title}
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
