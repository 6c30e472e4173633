/// <reference lib="dom" />

import {
  bracketMatching,
  Decoration,
  type DecorationSet,
  defaultKeymap,
  EditorState,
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
import type { Place } from "../run/protocol.ts";
import { python, typescript } from "./language.ts";
import { type TypeHost, typeSupport } from "./types.ts";

/** The text of each tab, by its name. The first is the main file. */
type Texts = Record<string, string>;

interface Options {
  texts: Texts;
  /** In the main file. */
  cursor: number;
  /** The reader changed a text. */
  onType(): void;
  /** Another tab was opened. */
  onOpen(): void;
  types: TypeHost;
}

const setErrorLine = StateEffect.define<DecorationSet>();

/** Marks the line of an error, until the text changes. */
const errorLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setErrorLine))?.value ??
      (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

/** CodeMirror, set up to look like a listing, with a state for each tab. */
export class CodeView {
  /** Counts the changes to any tab's text. */
  revision = 0;
  readonly #options: Options;
  readonly #view: EditorView;
  /**
   * Each tab's state, with its cursor and undo history. The open tab's current
   * state is the view's.
   */
  #states = new Map<string, EditorState>();
  #active: string;

  constructor(parent: HTMLElement, options: Options) {
    this.#options = options;
    [this.#active] = Object.keys(options.texts);
    for (const [name, text] of Object.entries(options.texts)) {
      const cursor = name === this.#active ? options.cursor : 0;
      this.#states.set(name, this.#newState(name, text, cursor));
    }
    this.#view = new EditorView({
      parent,
      state: this.#states.get(this.#active),
    });
  }

  /** The name of the open tab. */
  get active(): string {
    return this.#active;
  }

  get texts(): Texts {
    return Object.fromEntries(
      [...this.#current()].map(([name, { doc }]) => [name, doc.toString()]),
    );
  }

  open(name: string): void {
    if (name === this.#active) return;
    this.#view.setState(this.#current().get(name)!);
    this.#active = name;
    this.#reveal(this.#view.state.selection.main.head);
    this.#options.onOpen();
  }

  /** Replaces all the tabs. In a tab that stays, the change can be undone. */
  replace(texts: Texts): void {
    const before = this.#current();
    this.revision++;
    this.#states = new Map(
      Object.entries(texts).map(([name, text]) => {
        const old = before.get(name) ?? this.#newState(name, text);
        const isSame = old.doc.toString() === text;
        const { state } = old.update({
          changes: isSame ? [] : { from: 0, to: old.doc.length, insert: text },
          selection: { anchor: 0 },
          effects: setErrorLine.of(Decoration.none),
          annotations: isolateHistory.of("full"),
        });
        return [name, state];
      }),
    );
    if (!this.#states.has(this.#active)) [this.#active] = this.#states.keys();
    this.#view.setState(this.#states.get(this.#active)!);
  }

  focus(): void {
    this.#view.focus();
    this.#reveal(this.#view.state.selection.main.head);
  }

  /** Opens a tab and takes the focus, with the cursor at `position`. */
  visit(name: string, position: number): void {
    this.open(name);
    const anchor = Math.min(position, this.#view.state.doc.length);
    this.#view.dispatch({ selection: { anchor } });
    this.focus();
  }

  /** Opens the tab of a line and marks that line, or removes the mark. */
  markError(place?: Place): void {
    for (const [name, state] of this.#current()) {
      const effects = setErrorLine.of(Decoration.none);
      if (name === this.#active) this.#view.dispatch({ effects });
      else this.#states.set(name, state.update({ effects }).state);
    }
    const doc = place && this.#current().get(place.file)?.doc;
    if (!doc || place.line > doc.lines) return;
    this.open(place.file);
    const { from } = doc.line(place.line);
    const mark = Decoration.line({ class: "uw-error-line" }).range(from);
    this.#view.dispatch({ effects: setErrorLine.of(Decoration.set(mark)) });
    this.#reveal(from);
  }

  #current(): Map<string, EditorState> {
    return this.#states.set(this.#active, this.#view.state);
  }

  #newState(name: string, doc: string, cursor = 0): EditorState {
    const { types, onType } = this.#options;
    return EditorState.create({
      doc,
      selection: { anchor: cursor },
      extensions: [
        name.endsWith(".py") ? python : [typescript, typeSupport(types)],
        lineNumbers(),
        history(),
        indentOnInput(),
        // No `closeBrackets`: it doubles a closing bracket that is typed on a later line.
        bracketMatching(),
        // Shows invisible characters, so that a share link cannot hide code
        // from its reader.
        highlightSpecialChars(),
        errorLine,
        keymap.of([...defaultKeymap, ...historyKeymap]),
        EditorView.contentAttributes.of({
          "aria-label": `Source of ${name}`,
          tabindex: "0",
        }),
        EditorView.updateListener.of(({ docChanged }) => {
          if (!docChanged) return;
          this.revision++;
          onType();
        }),
      ],
    });
  }

  /** Scrolls the code, but not the page, until a position is in sight. */
  #reveal(position: number): void {
    this.#view.requestMeasure({
      read: (view) =>
        view.lineBlockAt(Math.min(position, view.state.doc.length)),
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
