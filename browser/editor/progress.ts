/// <reference lib="dom" />

// The stored format is described in docs/manual/editor.md, and must stay readable.

export interface Attempt {
  text: string;
  /** Whether this or an earlier text passed the checks. */
  passed: boolean;
  /** In the playground, which decorators the text is for. */
  legacy?: boolean;
}

const VERSION = 1;
/** In the place of an exercise's name, which never holds a slash. */
export const PLAYGROUND = "playground/";
export const UNREADABLE_PREFIX = "unwrapped:unreadable:";

/** The reader's attempt, if one is stored and can be read. */
export function readAttempt(exercise: string): Attempt | undefined {
  try {
    const { version, text, passed, legacy } = JSON.parse(stored(exercise)!);
    if (version !== VERSION || typeof text !== "string") return;
    return { text, passed: passed === true, legacy };
  } catch {
    // There is none, or `unreadableEntry` has it.
  }
}

/** What is stored for an exercise, if it is damaged or in a later format. */
export function unreadableEntry(exercise: string): string | null {
  return readAttempt(exercise) ? null : stored(exercise);
}

/**
 * Keeps an attempt, or forgets it. An unreadable entry is moved out of the way
 * first. Returns false if the browser refuses either.
 */
export function writeAttempt(exercise: string, attempt?: Attempt): boolean {
  const key = keyOf(exercise);
  const unreadable = unreadableEntry(exercise);
  try {
    if (unreadable) {
      const aside = `${UNREADABLE_PREFIX}${exercise}:${Date.now()}`;
      localStorage.setItem(aside, unreadable);
    }
    const entry = JSON.stringify({ version: VERSION, ...attempt });
    if (attempt) localStorage.setItem(key, entry);
    else localStorage.removeItem(key);
    return true;
  } catch {
    return false;
  }
}

/** Calls `listener` when another tab changes the attempt. */
export function watchAttempt(exercise: string, listener: () => void): void {
  addEventListener("storage", ({ key }) => {
    if (key === keyOf(exercise)) listener();
  });
}

/** Says beside an exercise's Edit button how far the reader has come. */
export function markProgress(button: HTMLElement, attempt?: Attempt): void {
  const mark = button.previousElementSibling as HTMLElement;
  mark.hidden = !attempt;
  mark.textContent = attempt?.passed ? "✓ Done" : "Begun";
  mark.style.color = attempt?.passed ? "var(--success)" : "";
}

function keyOf(name: string): string {
  return `unwrapped:${name === PLAYGROUND ? "playground" : `exercise:${name}`}`;
}

function stored(exercise: string): string | null {
  try {
    return localStorage.getItem(keyOf(exercise));
  } catch {
    // Storage is blocked, which the first write reports.
    return null;
  }
}
