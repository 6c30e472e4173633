/// <reference lib="dom" />

import { element } from "../../dom.ts";
import { announce } from "./announce.ts";
import { listingData } from "./data.ts";

const GAP = 4;
const MARGIN = 8;

/** Enough of a grammar for a type. Each group is named for its class. */
const TOKEN =
  /(?<comment>^\([a-z ]+\))|(?<string>"(?:\\.|[^"\\])*")|(?<keyword>\b(?:abstract|class|const|enum|extends|function|interface|keyof|let|namespace|new|readonly|type|typeof|var)\b(?!\??:))|(?<constant>\b(?:any|bigint|boolean|false|never|null|number|object|string|symbol|true|undefined|unknown|void|\d+)\b(?!\??:))|(?<function>[\w$#]+(?=\())|[\w$]+|[^]/g;

const tooltip = element("div", {
  class: "unwrapped uw-type",
  role: "tooltip",
  popover: "manual",
});
let asked: HTMLElement | undefined;

/** The name whose type is showing, or is on its way. */
export function askedName(): HTMLElement | undefined {
  return asked;
}

export async function showType(name: HTMLElement): Promise<void> {
  if (name === asked) return;
  hideType();
  asked = name;
  name.classList.add("uw-asked");
  const type = await listingData(name).then(
    ({ hovers }) => hovers[Number(name.dataset.hover)],
    () => "The type could not be loaded.",
  );
  if (name !== asked) return;
  tooltip.replaceChildren(...coloured(type));
  name.closest("figure")!.append(tooltip);
  tooltip.showPopover();
  placeType();
  announce(type);
}

export function hideType(): void {
  asked?.classList.remove("uw-asked");
  asked = undefined;
  tooltip.remove();
}

/** Under the name if it fits there, else over it, and always in the window. */
export function placeType(): void {
  if (!asked) return;
  const name = asked.getBoundingClientRect();
  const { width, height } = tooltip.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const left = Math.min(name.left - MARGIN, clientWidth - width - MARGIN);
  const below = name.bottom + GAP;
  const above = name.top - GAP - height;
  const top = below + height > innerHeight && above > 0 ? above : below;
  tooltip.style.translate = `${Math.max(MARGIN, left)}px ${top}px`;
}

function coloured(type: string): (Node | string)[] {
  return [...type.matchAll(TOKEN)].map(({ 0: text, groups }) => {
    const kind = Object.keys(groups!).find((kind) => groups![kind]);
    return kind ? element("span", { class: `tk-${kind}` }, text) : text;
  });
}
