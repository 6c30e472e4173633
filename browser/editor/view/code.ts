/// <reference lib="dom" />

import {
  bracketMatching,
  Decoration,
  type DecorationSet,
  defaultKeymap,
  EditorView,
  highlightSpecialChars,
  history,
  historyKeymap,
  indentOnInput,
  isolateHistory,
  keymap,
  lineNumbers,
  StateEffect,
  StateField,
} from "../../deps/codemirror.ts";
import { typescript } from "./language.ts";
import { checkAgain, type TypeHost, typeSupport } from "./types.ts";

interface Options {
  label: string;
  text: string;
  cursor: number;
  /** `typed` is false for `replace`. */
  onChange: (typed: boolean) => void;
  types: TypeHost;
}

const setErrorLine = StateEffect.define<DecorationSet>();

/** The mark lasts until the text changes. */
const errorLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setErrorLine))?.value ??
      (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

/** CodeMirror, set up to look like a listing. Tab leaves it, as it does a field. */
export class CodeView {
  readonly #view: EditorView;

  constructor(
    parent: HTMLElement,
    { label, text, cursor, onChange, types }: Options,
  ) {
    this.#view = new EditorView({
      parent,
      doc: text,
      selection: { anchor: cursor },
      extensions: [
        typescript,
        typeSupport(types),
        lineNumbers(),
        history(),
        indentOnInput(),
        bracketMatching(),
        // Shared code must not be able to hide anything from its reader.
        highlightSpecialChars(),
        errorLine,
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(({ transactions }) => {
          const edits = transactions.filter((t) => t.docChanged);
          if (edits.length === 0) return;
          onChange(edits.some((edit) => !edit.isUserEvent("replace")));
        }),
      ],
    });
  }

  get text(): string {
    return this.#view.state.doc.toString();
  }

  /** Replaces the whole text, as one step that can be undone. */
  replace(text: string): void {
    this.#view.dispatch({
      changes: { from: 0, to: this.#view.state.doc.length, insert: text },
      selection: { anchor: 0 },
      userEvent: "replace",
      effects: checkAgain.of(null),
      annotations: isolateHistory.of("full"),
    });
  }

  /** Takes the focus, with the cursor at `position` if there is one. */
  focus(position?: number): void {
    if (position !== undefined) {
      const anchor = Math.min(position, this.#view.state.doc.length);
      this.#view.dispatch({ selection: { anchor } });
    }
    this.#view.focus();
    this.#reveal(this.#view.state.selection.main.head);
  }

  /** Marks a line, counted from 1, or none. */
  markError(line?: number): void {
    const { doc } = this.#view.state;
    const starts = line && line <= doc.lines ? [doc.line(line).from] : [];
    const mark = Decoration.line({ class: "uw-error-line" });
    this.#view.dispatch({
      effects: setErrorLine.of(
        Decoration.set(starts.map((at) => mark.range(at))),
      ),
    });
    starts.forEach((at) => this.#reveal(at));
  }

  /** Scrolls the code, but not the page, until a position is in sight. */
  #reveal(position: number): void {
    this.#view.requestMeasure({
      read: (view) => view.lineBlockAt(position),
      write({ top, height }, { scrollDOM }): void {
        const { scrollTop, clientHeight } = scrollDOM;
        if (top >= scrollTop && top + 4 * height < scrollTop + clientHeight) {
          return;
        }
        scrollDOM.scrollTop = top - 2 * height;
      },
    });
  }
}
