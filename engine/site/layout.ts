import type { PageProps } from "../../_includes/page_props.ts";
import { type ComponentType, h } from "../deps/preact.ts";
import { renderToString } from "../deps/preact_render.ts";

/** A whole HTML document from one of the layouts in _includes/. */
export function renderLayout(
  layout: ComponentType<PageProps>,
  { book, page, base, content }: PageProps,
): string {
  const html = renderToString(h(layout, { book, page, base, content }));
  // `toWellFormed` has V8 flatten the string. As a tree of the pieces that Preact
  // joined, a page takes ten times the memory.
  return `<!DOCTYPE html>\n${html}\n`.toWellFormed();
}
