/// <reference lib="dom" />

// The editor proper, which loader.ts fetches on first use.

import { loadEditTarget } from "./edit_target.ts";
import { Session } from "./session.ts";
import { sharedText } from "./share.ts";

const sessions = new Map<HTMLElement, Session>();

/** Opens the editor on the figure of an Edit button, or closes it. */
export async function toggle(button: HTMLElement): Promise<void> {
  const session = await sessionOf(button);
  if (session.isOpen) session.close();
  else session.open();
}

/** Opens the editor on the text of a share link. It does not run. */
export async function openShared(
  button: HTMLElement,
  fields: URLSearchParams,
): Promise<void> {
  const session = await sessionOf(button);
  session.open();
  const moved = button.dataset.edit !== fields.get("edit");
  await sharedText(fields).then(
    (text) => session.offer(text, moved),
    ({ message }) => session.notify(`${message} Its code cannot be shown.`),
  );
  button.closest("figure")!.scrollIntoView();
}

async function sessionOf(button: HTMLElement): Promise<Session> {
  if (!sessions.has(button)) {
    sessions.set(
      button,
      new Session(button, await loadEditTarget(button.dataset)),
    );
  }
  return sessions.get(button)!;
}
