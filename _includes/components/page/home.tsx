/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { PageProps } from "../../page_props.ts";
import { html } from "../html.ts";
import { Colophon } from "./colophon.tsx";
import { Contents } from "./contents.tsx";

/** A heading and its lead, then a figure and a flat list, then all the rest. */
const PARTS =
  /^(\s*<h1[^]*?<\/h1>\s*(?:<p>[^]*?<\/p>)?)?(?:(\s*<figure[^]*?<\/figure>)(\s*<ul>(?:(?!<ul>)[^])*?<\/ul>)?)?([^]*)/;

export function Home(props: PageProps): VNode {
  const { book, base, content } = props;
  const [, opening = "", exhibit, claims, rest] = PARTS.exec(content)!;
  const [first, ...others] = book.sections.filter(({ pages }) => pages[0]);
  return (
    <main id="page:main">
      <article data-pagefind-body>
        <div class={exhibit ? "hero wide" : "hero"}>
          <div>
            <div class="prose" {...html(opening)} />
            {first && (
              <div class="starts" data-pagefind-ignore>
                <a href={base + first.pages[0].url}>Start reading</a>
                {others.slice(0, 1).map(({ title, pages }) => (
                  <a key={title} href={base + pages[0].url}>{title}</a>
                ))}
              </div>
            )}
          </div>
          {exhibit && <div class="prose exhibit" {...html(exhibit)} />}
          {claims && <div class="prose claims" {...html(claims)} />}
        </div>
        {rest.trim() && <div class="prose guide" {...html(rest)} />}
      </article>
      <Contents {...props} />
      <Colophon {...props} />
    </main>
  );
}
