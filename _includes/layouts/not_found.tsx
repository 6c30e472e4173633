/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../engine/deps/preact.ts";
import { Shell } from "../components/page/shell.tsx";
import type { PageProps } from "../page_props.ts";

export default function NotFoundLayout(props: PageProps): VNode {
  const { book, page, base } = props;
  return (
    <Shell {...props} layout="missing">
      <main id="page:main">
        <div class="label kicker">Error 404</div>
        <div class="prose">
          <h1>{page.title}</h1>
          <p>
            {book.title}{" "}
            has no page at this address. It may have moved, or the link may be
            mistyped.
          </p>
        </div>
        <div class="starts">
          <a href={base}>Go to the home page</a>
          <button type="button" class="find" aria-haspopup="dialog">
            Search the book
          </button>
        </div>
      </main>
    </Shell>
  );
}
