// What the editor's components draw, and what their buttons call.

import type { Chunk } from "../../../engine/run/output.ts";
import type { Compiled, Mistake } from "../compiler/protocol.ts";
import type { Verdict } from "../verdict.ts";

export interface Actions
  extends Record<"run" | "stop" | "reset" | "undoReset" | "share", () => void> {
  step(showsHelpers: boolean): void;
  /** The Compiled view was opened, and needs its text. */
  compile(): void;
  openTab(name: string): void;
  /** The reader chose an error, at this position in a tab's text. */
  visit(name: string, position: number): void;
  /** Changes to the other kind of decorator. An exercise has no such action. */
  switchKind?: () => void;
}

/** The files in the editor. */
export interface Files {
  /** Of the tabs, the main file first. */
  names: string[];
  edited: string[];
  active: string;
  isPython: boolean;
  isLegacy: boolean;
  /** Whether the kind of decorator is not the one that the example has. */
  isSwitched: boolean;
  /** Whether anything is other than in the book. */
  isChanged: boolean;
  /**
   * Whether to show "Undo reset". A phone has no key for undoing, and Reset can
   * erase an hour's work.
   */
  canUndoReset: boolean;
}

export interface Status {
  text: string;
  tone?: Verdict["tone"];
  /** Shows a progress bar, with no value if it is `null`. */
  progress?: number | null;
  /** A share link, to copy by hand. */
  link?: string;
}

export interface Output {
  /** Adjacent chunks are from different streams. */
  chunks: Chunk[];
  isFinished?: boolean;
  /** The report of the error that ended the run. */
  report?: string;
}

export interface PanelState {
  files: Files;
  notice: string;
  status: Status;
  isRunning: boolean;
  /** The type errors. Absent until a check has a result to show. */
  mistakes?: Mistake[] | "unchecked";
  output?: Output;
  /** Absent while the view is closed. */
  compiled?: Compiled | "waiting" | "failed";
}
