/// <reference lib="dom" />

import { element } from "../../dom.ts";

export type Child = Node | string;

export function div(className: string, ...children: Child[]): HTMLElement {
  return element("div", { class: className }, ...children);
}

export function span(className: string, ...children: Child[]): HTMLElement {
  return element("span", { class: className }, ...children);
}

/** A part of the view that scrolls, and so has to be within the keyboard's reach. */
export function scroller(className: string, label: string): HTMLElement {
  return element("div", {
    class: className,
    role: "group",
    "aria-label": label,
    tabindex: "0",
  });
}

export function pane(name: string, title: Child, body: Node): HTMLElement {
  return div(`uw-pane uw-pane-${name}`, div("uw-pane-title", title), body);
}

/** Scrolls `area`, but not the page, until `target` is in sight. */
export function reveal(area: Element, target: Element, margin: number): void {
  const [outer, inner] = [area, target].map((e) => e.getBoundingClientRect());
  const below = inner.bottom + margin - outer.bottom;
  const above = inner.top - margin - outer.top;
  area.scrollTop += Math.min(above, Math.max(below, 0));
}
