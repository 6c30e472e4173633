import type { EditTarget } from "./edit_target.ts";
import type { SavedWork } from "./saved_work.ts";
import type { Work } from "./work.ts";

/** A share link that is open in an editor. */
export interface SharedLink {
  work: Work;
  /** The link's example, if it is not the figure's own. */
  foreign?: EditTarget;
  /** The end of the link's address, from `#`. Empty for an orphaned edit. */
  fragment: string;
  /** The reader's edits to the link's code, apart from their own work. */
  edits: SavedWork;
}

/** What the editor says above a link's code. */
export function linkNotice(
  { work, foreign, fragment, edits }: SharedLink,
  hasOwnWork: boolean,
): string {
  const others = Object.keys(work.files ?? {}).map((path) =>
    path.split("/").at(-1)
  );
  const missing = foreign?.original
    ? "Its example is no longer here, but it runs as it did."
    : "Its example is no longer here, so its imports may fail.";
  return [
    fragment
      ? "This code came from a link, not from the book. It runs only when you press Run."
      : `This is your saved version of ${foreign!.address.edit}.`,
    edits.attempt && "It has the edits that you made earlier.",
    fragment && others.length > 0 &&
    `The link also changes ${others.join(", ")}.`,
    foreign && missing,
    hasOwnWork &&
    "Your own attempt is kept. Edits to this code are saved separately, until Reset returns to your attempt.",
  ].filter(Boolean).join(" ");
}
