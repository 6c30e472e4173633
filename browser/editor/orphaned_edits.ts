/// <reference lib="dom" />

// The playground's list of saved edits whose figure has left the book.

import { bookIndex } from "./book_index.ts";
import { findEditTarget } from "./edit_target.ts";
import { KEY_PREFIX, readAttempt } from "./progress.ts";
import { SavedWork } from "./saved_work.ts";
import type { Session } from "./session.ts";

/** Adds the list under the playground's bar, unless it would be empty. */
export function listOrphanedEdits(button: HTMLElement, session: Session): void {
  const names = savedExampleNames()
    .filter((name) => bookIndex.editable?.includes(name) === false);
  if (names.length === 0) return;
  const list = document.createElement("details");
  list.className = "uw-orphans";
  list.innerHTML =
    "<summary>Your saved edits of examples that this book no longer shows</summary>";
  for (const name of names) {
    const item = list.appendChild(document.createElement("button"));
    item.className = "action";
    item.textContent = name;
    item.onclick = (): Promise<void> => openEdit(name, session);
  }
  button.closest(".uw-source")!.after(list);
}

/** Each `PATH` or `PATH#REGION` that has a readable attempt, sorted. */
function savedExampleNames(): string[] {
  try {
    const names = Object.keys(localStorage).flatMap((key) =>
      /^unwrapped:example:(.+)/
        .exec(key.replace(KEY_PREFIX, "unwrapped:"))?.[1] ?? []
    );
    return [...new Set(names)].filter((name) => readAttempt(`example:${name}`))
      .sort();
  } catch {
    // Storage is blocked.
    return [];
  }
}

/** Opens the edit as a share link would, so that neither entry is overwritten. */
async function openEdit(name: string, session: Session): Promise<void> {
  const path = name.replace(/(?<=\.\w+)#.*/, "");
  // An entry holds the kind of decorator only if the reader switched it.
  const foreign = await findEditTarget(path, path.includes("legacy"));
  const work = readAttempt(`example:${name}`);
  const edits = new SavedWork(`link:${new URLSearchParams({ edit: name })}`);
  if (work) session.showShared({ work, foreign, fragment: "", edits });
}
