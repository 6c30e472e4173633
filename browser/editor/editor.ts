/// <reference lib="dom" />

// The editor proper, which loader.ts fetches on first use.

import { loadBookIndex } from "./book_index.ts";
import { findEditTarget, loadEditTarget } from "./edit_target.ts";
import { listOrphanedEdits } from "./orphaned_edits.ts";
import { playgroundTarget } from "./playground.ts";
import { SavedWork } from "./saved_work.ts";
import { Session } from "./session.ts";
import { sharedWork } from "./share.ts";

const sessions = new Map<HTMLElement, Session>();

/** Opens the editor on the figure of an Edit button, or closes it. */
export async function toggle(button: HTMLElement): Promise<void> {
  const session = await sessionOf(button);
  if (session.isOpen) session.close();
  else session.open();
}

/** Opens the editor, and records a run to step through. */
export async function step(button: HTMLElement): Promise<void> {
  const session = await sessionOf(button);
  session.open();
  session.step();
}

/** Opens the editor on the text of a share link. It does not run. */
export async function openShared(
  button: HTMLElement,
  fields: URLSearchParams,
): Promise<void> {
  const session = await sessionOf(button);
  showTabOf(button);
  session.open();
  const edit = fields.get("edit")!;
  const legacy = fields.get("decorators") === "legacy";
  const foreign = button.dataset.edit === edit
    ? undefined
    : await findEditTarget(edit, legacy);
  // The playground has no kind of decorator of its own.
  const kind = "playground" in button.dataset && !foreign ? legacy : undefined;
  await sharedWork(fields).then(
    (work) =>
      session.showShared({
        work: { ...work, legacy: work.legacy ?? kind },
        foreign,
        fragment: `#${fields}`,
        edits: new SavedWork(`link:${fields}`),
      }),
    ({ message }) => session.notify(`${message} Its code cannot be shown.`),
  );
  button.closest("figure")!.scrollIntoView();
}

/** A short form's listing may lie behind the other kind's tab. */
function showTabOf(button: HTMLElement): void {
  const panel = button.closest<HTMLElement>("[role=tabpanel][data-form]");
  if (!panel) return;
  const tab = `[role=tab][data-form=${panel.dataset.form}]`;
  panel.parentElement!.querySelector<HTMLElement>(tab)!.click();
}

async function sessionOf(button: HTMLElement): Promise<Session> {
  if (!sessions.has(button)) {
    const [target] = await Promise.all([
      "playground" in button.dataset
        ? playgroundTarget(false)
        : loadEditTarget(button.dataset),
      loadBookIndex(),
    ]);
    const session = new Session(button, target);
    sessions.set(button, session);
    if (target.slot === "playground") listOrphanedEdits(button, session);
  }
  return sessions.get(button)!;
}
