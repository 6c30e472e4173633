/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */

import type { VNode } from "../../../engine/deps/preact.ts";
import type { PageProps } from "../../page_props.ts";
import { Icon } from "./icon.tsx";

/** Filled in by browser/page/book/search.ts. */
export function SearchDialog({ book, base }: PageProps): VNode {
  return (
    <dialog class="search" aria-label="Search" data-base={base}>
      <div class="query">
        <Icon name="search" />
        <input
          type="text"
          role="combobox"
          aria-label="Search"
          aria-controls="search:results"
          aria-expanded="false"
          aria-autocomplete="list"
          placeholder={`Search ${book.title}`}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          enterkeyhint="go"
        />
        <button type="button" class="tool" aria-label="Close search">
          <Icon name="close" />
        </button>
      </div>
      <div id="search:results" role="listbox" aria-label="Results" hidden />
      <div class="keys">
        <span role="status" />
        <span>
          <kbd>↑</kbd> <kbd>↓</kbd> choose <kbd>Enter</kbd> open <kbd>Esc</kbd>
          {" "}
          close
        </span>
      </div>
    </dialog>
  );
}
