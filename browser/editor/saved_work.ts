/// <reference lib="dom" />

// Writes the entries that progress.ts reads.

import {
  type Attempt,
  ATTEMPT_VERSION,
  KEY_PREFIX,
  readAttempt,
  readEntry,
  type Slot,
} from "./progress.ts";

export const UNREADABLE_PREFIX = `${KEY_PREFIX}unreadable:`;

/** One editor's view of a slot. */
export class SavedWork {
  /** The last attempt that was read or written, even if storage refused it. */
  attempt?: Attempt;
  readonly #slot: Slot;
  /** The stored text at the last read or write. */
  #entry = "";

  constructor(slot: Slot) {
    this.#slot = slot;
    this.refresh();
  }

  /** Whether the entry is damaged, or in a later format. */
  get isUnreadable(): boolean {
    return !!readEntry(this.#slot) && !readAttempt(this.#slot);
  }

  /** Returns true if another editor has changed the entry. */
  refresh(): boolean {
    const entry = readEntry(this.#slot);
    if (entry === this.#entry) return false;
    this.#entry = entry;
    this.attempt = readAttempt(this.#slot);
    return true;
  }

  /**
   * Saves an attempt, or removes it. An unreadable entry is moved out of the way
   * first. Returns false if the browser refuses either.
   */
  write(attempt?: Attempt): boolean {
    const slot = this.#slot;
    const key = KEY_PREFIX + slot;
    this.attempt = attempt;
    try {
      if (this.isUnreadable) {
        const aside = `${UNREADABLE_PREFIX}${slot}:${Date.now()}`;
        localStorage.setItem(aside, readEntry(slot));
      }
      const entry = JSON.stringify({ version: ATTEMPT_VERSION, ...attempt });
      if (attempt) localStorage.setItem(key, entry);
      else localStorage.removeItem(key);
      // An earlier release's entry may be another book's, so it is only hidden.
      if (!attempt && readEntry(slot)) localStorage.setItem(key, "");
    } catch {
      return false;
    }
    this.#entry = readEntry(slot);
    // The browser fires `storage` only in other tabs.
    dispatchEvent(new Event("storage"));
    return true;
  }
}
