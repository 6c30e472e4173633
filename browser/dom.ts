/// <reference lib="dom" />

/** Makes an element. Text given as a child stays text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

/** The nearest match at or around the place where an event happened. */
export function around(
  { target }: Event,
  selector: string,
): HTMLElement | null {
  return target instanceof Element ? target.closest(selector) : null;
}
