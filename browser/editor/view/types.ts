/// <reference lib="dom" />

// What CodeMirror shows of the compiler's knowledge: underlines, hovers,
// completions and signature help.

import {
  acceptCompletion,
  activateHover,
  autocompletion,
  closeHoverTooltips,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  type Diagnostic,
  EditorView,
  type Extension,
  hoverTooltip,
  keymap,
  linter,
  moveCompletionSelection,
  Prec,
  selectedCompletion,
  type Tooltip,
} from "../../deps/codemirror.ts";
import { ask } from "../compiler/client.ts";
import type { Draft, Mistake } from "../compiler/protocol.ts";
import { callHelp } from "./call_help.ts";
import { descriptionCard } from "./cards.tsx";

export interface TypeHost {
  /** The text as it is now, in its example. */
  draft(): Draft;
  /**
   * Called after typing pauses. `mistakes` is `undefined` if the compiler did
   * not load.
   */
  checked(mistakes?: Mistake[]): void;
}

const REST_MS = 300;

export function typeSupport(host: TypeHost): Extension {
  return [
    linter(underliner(host), { delay: REST_MS }),
    hoverTooltip((_, at) => hover(host, at), { hideOnChange: true }),
    Prec.highest(keymap.of([
      { key: "Mod-i", run: (view) => hoverAtCursor(host, view) },
      { key: "Escape", run: closeHover },
      // With no list open, Tab leaves the editor as it does any field.
      { key: "Tab", run: acceptChosenOrFirst },
    ])),
    callHelp((at) =>
      ask("describeCall", host.draft(), at).catch(() => undefined)
    ),
    autocompletion({
      override: [(context) => complete(host, context)],
      icons: false,
      // Enter starts a line, unless the arrow keys have chosen a completion.
      selectOnOpen: false,
      interactionDelay: 0,
      // The list turns its pages with the arrow keys, and so never scrolls.
      maxRenderedOptions: 8,
    }),
  ];
}

function underliner(host: TypeHost): () => Promise<Diagnostic[]> {
  return async () => {
    const draft = host.draft();
    const mistakes = await ask("mistakes", draft).catch(() => undefined);
    const isCurrent = JSON.stringify(draft) === JSON.stringify(host.draft());
    // Diagnostics for another tab, or for an earlier text, must underline
    // nothing here.
    if (!isCurrent) return [];
    host.checked(mistakes);
    return (mistakes ?? []).filter(({ file }) => file === draft.active)
      .map(({ from, to, message, explanation }) => ({
        from,
        to,
        message: explanation?.replaceAll("`", "'") ?? message,
        severity: "error",
      }));
  };
}

async function hover(host: TypeHost, at: number): Promise<Tooltip | null> {
  const found = await ask("describe", host.draft(), at).catch(() => undefined);
  if (!found) return null;
  const { from: pos, to: end } = found;
  return {
    pos,
    end,
    above: true,
    create: () => ({ dom: descriptionCard(found) }),
  };
}

/** Shows the type at the cursor, and announces it to screen readers. */
function hoverAtCursor(host: TypeHost, view: EditorView): boolean {
  const at = view.state.selection.main.head;
  activateHover(view, at, 1, { until: (t) => t.docChanged || !!t.selection });
  ask("describe", host.draft(), at).then((found) => {
    const words = found?.signature ?? "No name here.";
    view.dispatch({ effects: EditorView.announce.of(words) });
  }, () => {});
  return true;
}

/** Returns false, so that Escape also closes any open completions. */
function closeHover(view: EditorView): boolean {
  view.dispatch({ effects: closeHoverTooltips });
  return false;
}

function acceptChosenOrFirst(view: EditorView): boolean {
  if (!selectedCompletion(view.state)) moveCompletionSelection(true)(view);
  return acceptCompletion(view);
}

/** Replaces the whole word, including the part after the cursor. */
function replaceWord(
  view: EditorView,
  { label }: Completion,
  from: number,
  to: number,
): void {
  const after = view.state.sliceDoc(to, view.state.doc.lineAt(to).to);
  const [rest] = /^[\p{ID_Continue}$]*/u.exec(after)!;
  view.dispatch({
    changes: { from, to: to + rest.length, insert: label },
    selection: { anchor: from + label.length },
    scrollIntoView: true,
    userEvent: "input.complete",
  });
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
      apply: replaceWord,
      info: () =>
        ask("describeSuggestion", draft, pos, suggestion.label)
          .then((about) => about ? descriptionCard(about) : null, () => null),
    })),
  };
}
