/** @jsxRuntime automatic */
/** @jsxImportSource npm:preact@10.29.6 */
/// <reference lib="dom" />

// The contents of CodeMirror's tooltips, which it takes as elements.

import { render, type VNode } from "../../../engine/deps/preact.ts";
import type { CallHelp, Description } from "../compiler/protocol.ts";
import { Coloured, Prose } from "./parts.tsx";

export function descriptionCard(
  { signature, documentation }: Description,
): HTMLElement {
  return card(<Coloured code={signature} />, documentation);
}

export function callCard(
  { before, parameter, after, documentation }: CallHelp,
): HTMLElement {
  const [, name, comma] = /^(.*?)(, )?$/.exec(parameter)!;
  const element = card(
    <>
      {before}
      <b>{name}</b>
      {comma}
      {after}
    </>,
    documentation,
  );
  element.classList.add("uw-call-help");
  return element;
}

function card(code: VNode, documentation: string): HTMLElement {
  const element = document.createElement("div");
  element.className = "uw-description";
  render(
    <>
      <code>{code}</code>
      {documentation && <Prose text={documentation} />}
    </>,
    element,
  );
  return element;
}
