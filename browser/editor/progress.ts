/// <reference lib="dom" />

// Reads saved work, and shows which figures have some. Every page loads this.
// The stored format is described in docs/manual/editor.md, and must stay readable.

import { asWork, type Work } from "./work.ts";

export interface Attempt extends Work {
  /** Whether this or an earlier text passed the checks. */
  passed: boolean;
}

/** The end of a key of `localStorage`. */
export type Slot =
  | "playground"
  | `${"exercise" | "example" | "link"}:${string}`;

export const ATTEMPT_VERSION = 1;

/** Starts each key. It holds the book's path, as books may share an origin. */
export const KEY_PREFIX = `unwrapped:${
  new URL(import.meta.url).pathname.replace(/unwrapped\/(editor\/)?[^/]*$/, "")
}:`;

/** Where the work on the figure of an Edit button is saved. */
export function slotOf({ edit, region, exerciseName }: DOMStringMap): Slot {
  return exerciseName
    ? `exercise:${exerciseName}`
    : `example:${edit}${region ? `#${region}` : ""}`;
}

/** The text that is stored for a slot. It is empty if there is none. */
export function readEntry(slot: Slot): string {
  try {
    // Earlier releases left the book's path out of the key.
    return localStorage.getItem(KEY_PREFIX + slot) ??
      localStorage.getItem(`unwrapped:${slot}`) ?? "";
  } catch {
    // Storage is blocked, which the first write reports.
    return "";
  }
}

/** The reader's attempt, if one is stored and can be read. */
export function readAttempt(slot: Slot): Attempt | undefined {
  try {
    const entry = JSON.parse(readEntry(slot));
    const work = entry.version === ATTEMPT_VERSION ? asWork(entry) : undefined;
    return work && { ...work, passed: entry.passed === true };
  } catch {
    // There is no entry, or it is damaged.
  }
}

/** Calls `listener` whenever saved work may have changed. */
export function watchStorage(listener: () => void): void {
  addEventListener("storage", listener);
  // A page in the back/forward cache may miss `storage` events.
  addEventListener("pageshow", listener);
}

/** Says above a listing that the reader has saved work, and marks an exercise. */
export function markProgress(button: HTMLElement): void {
  const attempt = readAttempt(slotOf(button.dataset));
  const isExercise = button.dataset.exerciseName;
  const bar = button.closest(".uw-bar")!;
  const note = bar.parentNode!.querySelector(".uw-saved");
  if (!attempt) note?.remove();
  else if (!note) {
    bar.insertAdjacentHTML(
      "afterend",
      `<div class="uw-saved">This is the book’s code. Edit opens your saved ${
        isExercise ? "answer" : "version"
      }.</div>`,
    );
  }
  if (!isExercise) return;
  const mark = button.previousElementSibling as HTMLElement;
  mark.hidden = !attempt;
  mark.textContent = attempt?.passed ? "✓ Done" : "Begun";
  mark.style.color = attempt?.passed ? "var(--success)" : "";
}

/** Fills in the sidebar's count, which lists the names of the book's exercises. */
export function countDoneExercises(): void {
  const count = document.querySelector<HTMLElement>("[data-exercises]");
  if (!count) return;
  const names = count.dataset.exercises!.split("/");
  const done = names.filter((name) => readAttempt(`exercise:${name}`)?.passed);
  count.textContent = `Exercises: ${done.length} of ${names.length} done`;
}
