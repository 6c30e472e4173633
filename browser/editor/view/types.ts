/// <reference lib="dom" />

// What CodeMirror shows of the compiler's knowledge: underlines, hovers and
// completions.

import {
  activateHover,
  autocompletion,
  closeHoverTooltips,
  type CompletionContext,
  type CompletionResult,
  type Diagnostic,
  EditorView,
  type Extension,
  hoverTooltip,
  keymap,
  linter,
  Prec,
  StateEffect,
  type StateEffectType,
  type Tooltip,
} from "../../deps/codemirror.ts";
import { element } from "../../dom.ts";
import { ask } from "../compiler/client.ts";
import type { Description, Draft, Mistake } from "../compiler/protocol.ts";
import { colouredLines } from "./language.ts";

export interface TypeHost {
  /** The text as it is now, in its example. */
  draft(): Draft;
  /** The text has rested. There is no list if the compiler did not load. */
  checked(mistakes?: Mistake[]): void;
}

/** For when the text is the same but its example or its options are not. */
export const checkAgain: StateEffectType<null> = StateEffect.define();

const REST_MS = 300;

export function typeSupport(host: TypeHost): Extension {
  return [
    linter(underliner(host), {
      delay: REST_MS,
      needsRefresh: ({ transactions }) =>
        transactions.some((t) => t.effects.some((e) => e.is(checkAgain))),
    }),
    hoverTooltip((_, at) => hover(host, at), { hideOnChange: true }),
    Prec.highest(keymap.of([
      { key: "Mod-i", run: (view) => hoverAtCursor(host, view) },
      { key: "Escape", run: closeHover },
    ])),
    autocompletion({
      override: [(context) => complete(host, context)],
      icons: false,
      // The list turns its pages with the arrow keys, and so never scrolls.
      maxRenderedOptions: 8,
    }),
  ];
}

function underliner(host: TypeHost): () => Promise<Diagnostic[]> {
  return async () => {
    const draft = host.draft();
    const mistakes = await ask("mistakes", draft).catch(() => undefined);
    if (draft.source === host.draft().source) host.checked(mistakes);
    return (mistakes ?? []).filter(({ file }) => file === draft.name)
      .map(({ from, to, message }) => ({
        from,
        to,
        message,
        severity: "error",
      }));
  };
}

async function hover(host: TypeHost, at: number): Promise<Tooltip | null> {
  const found = await ask("describe", host.draft(), at).catch(() => undefined);
  if (!found) return null;
  const { from: pos, to: end } = found;
  return { pos, end, above: true, create: () => ({ dom: card(found) }) };
}

/** A tooltip is for the eye, so the type is read out too. */
function hoverAtCursor(host: TypeHost, view: EditorView): boolean {
  const at = view.state.selection.main.head;
  activateHover(view, at, 1, { until: (t) => t.docChanged || !!t.selection });
  ask("describe", host.draft(), at).then((found) => {
    const words = found?.signature ?? "No name here.";
    view.dispatch({ effects: EditorView.announce.of(words) });
  }, () => {});
  return true;
}

/** Passes the key on, as the completions may be open too. */
function closeHover(view: EditorView): boolean {
  view.dispatch({ effects: closeHoverTooltips });
  return false;
}

async function complete(
  host: TypeHost,
  context: CompletionContext,
): Promise<CompletionResult | null> {
  const { pos, explicit } = context;
  const word = context.matchBefore(/#?[\p{ID_Continue}$]*/u)!;
  const isWanted = word.text === ""
    ? context.matchBefore(/@|[^\d.]\./)
    : !/^\d/.test(word.text);
  if (!explicit && !isWanted) return null;
  const draft = host.draft();
  const found = await ask("suggest", draft, pos).catch(() => []);
  return {
    from: word.from,
    validFor: /^#?[\p{ID_Continue}$]*$/u,
    options: found.map((suggestion) => ({
      ...suggestion,
      info: () =>
        ask("describeSuggestion", draft, pos, suggestion.label)
          .then((about) => about ? card(about) : null, () => null),
    })),
  };
}

function card({ signature, documentation }: Description): HTMLElement {
  const words = documentation.split(/`([^`]+)`/)
    .map((text, index) => index % 2 ? element("code", {}, text) : text);
  return element(
    "div",
    { class: "uw-description" },
    element("code", {}, ...colouredLines(signature)),
    documentation && element("p", {}, ...words),
  );
}
