import { FigureView } from "../../_includes/components/figure.tsx";
import { h } from "../deps/preact.ts";
import { renderToString } from "../deps/preact_render.ts";
import type { Figure } from "../figure/figure.ts";

/** `base` leads from the page to the site's root. */
export function figureHtml(figure: Figure, base: string): string {
  return renderToString(h(FigureView, { figure, base }))
    // Lume may pass the HTML through a template engine, which must see no tag.
    .replace(/\{(?=[{%#])/g, "&#123;");
}
