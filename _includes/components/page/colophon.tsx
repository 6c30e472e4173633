/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { PageProps } from "../../page_props.ts";

export function Colophon({ book, page, base }: PageProps): VNode {
  return (
    <footer class="colophon">
      <span>The output under each listing came from running it.</span>
      {page.markdownUrl && (
        <a href={base + page.markdownUrl}>This page as Markdown</a>
      )}
      {book.repository && <a href={book.repository}>Repository</a>}
    </footer>
  );
}
