/// <reference lib="dom" />

import { around } from "../../dom.ts";
import { unfoldTo } from "./folds.ts";
import { askedName, hideType, placeType, showType } from "./tooltip.ts";

const NAME = ".uw-source [data-hover]";
/** Long enough that a pointer passing over code, or to the type, changes nothing. */
const REST_MS = 220;

let timer: ReturnType<typeof setTimeout> | undefined;

/** Shows a name's type on a resting mouse, on a tap, and by keyboard. */
export function enableHovers(): void {
  document.addEventListener("pointermove", (event) => {
    if (event.pointerType !== "mouse") return;
    clearTimeout(timer);
    // A held button means that the reader is selecting text.
    if (event.buttons === 0) timer = setTimeout(() => point(event), REST_MS);
  });
  // A touch that scrolls ends in `pointercancel` instead.
  document.addEventListener("pointerup", (event) => {
    clearTimeout(timer);
    if (getSelection()?.isCollapsed !== false) point(event);
  });
  document.addEventListener("keydown", onKey);
  document.addEventListener("scroll", placeType, { capture: true });
  addEventListener("resize", placeType);
}

function point(event: Event): void {
  const name = around(event, NAME);
  if (name) showType(name);
  else if (!around(event, ".uw-type")) hideType();
}

/** A listing is one tab stop. Enter goes in among its names, and Escape out. */
function onKey(event: KeyboardEvent): void {
  const { key, altKey, ctrlKey, metaKey, shiftKey } = event;
  if (key === "Escape" || key === "Tab") return hideType();
  const pre = around(event, ".uw-source [data-source]");
  if (!pre || altKey || ctrlKey || metaKey || shiftKey) return;

  const names = [...pre.querySelectorAll<HTMLElement>(NAME)];
  const index = names.indexOf(askedName()!);
  const next = index === -1
    ? key === "Enter" && names[0]
    : neighbour(names, index, key);
  if (!next) return;
  event.preventDefault();
  clearTimeout(timer);
  unfoldTo(next);
  next.scrollIntoView({ block: "nearest", inline: "nearest" });
  showType(next);
}

function neighbour(
  names: HTMLElement[],
  index: number,
  key: string,
): HTMLElement | undefined {
  const here = names[index];
  switch (key) {
    case "ArrowRight":
      return names[index + 1] ?? here;
    case "ArrowLeft":
      return names[index - 1] ?? here;
    case "ArrowDown":
      return names.find(({ offsetTop }) => offsetTop > here.offsetTop) ?? here;
    case "ArrowUp": {
      const above = names.findLast((name) => name.offsetTop < here.offsetTop);
      return names.find((name) => name.offsetTop === above?.offsetTop) ?? here;
    }
    case "Home":
      return names[0];
    case "End":
      return names.at(-1);
  }
}
