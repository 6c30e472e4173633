/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { PageProps } from "../../page_props.ts";
import { html } from "../html.ts";
import { Colophon } from "./colophon.tsx";
import { entryOf, sectionOf } from "./section.ts";

export function Chapter(props: PageProps): VNode {
  const { page, base, content } = props;
  const turns = [
    { rel: "prev", label: "Previous", link: page.previous },
    { rel: "next", label: "Next", link: page.next },
  ];
  return (
    <main id="page:main">
      <div class="label kicker">{placeInBook(props)}</div>
      <article
        class="prose"
        data-pagefind-body
        data-search-last={entryOf(props)?.searchLast ? "" : undefined}
        {...html(content)}
      />
      {(page.previous || page.next) && (
        <nav class="turn" aria-label="Previous and next">
          {turns.map(({ rel, label, link }) =>
            link && (
              <a key={rel} rel={rel} href={base + link.url}>
                <span class="label">{label}</span> {link.title}
              </a>
            )
          )}
        </nav>
      )}
      <Colophon {...props} />
    </main>
  );
}

/** "Chapter 3", or the title of the page's folder or part. */
function placeInBook(props: PageProps): string {
  const { book, page } = props;
  const section = sectionOf(props);
  const { number, under, part } = entryOf(props) ?? {};
  if (number) return `Chapter ${number}`;
  if (under) return section!.pages.find(({ url }) => url === under)!.title;
  if (part && section!.folder === "") return part;
  return section && section.title !== page.title ? section.title : book.title;
}
