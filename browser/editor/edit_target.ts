/// <reference lib="dom" />

import type { Example } from "../../engine/example/example.ts";
import { shownLines } from "../../engine/example/regions.ts";
import type { ListingData } from "../../engine/figure/figure.ts";
import type { Draft } from "./compiler/protocol.ts";
import { type Slot, slotOf } from "./progress.ts";
import { encodePath, fetchSiteFile } from "./site_files.ts";

/** What an editor edits and runs. */
export interface EditTarget
  extends Omit<Draft, "source" | "changed" | "active" | "hasRecipes"> {
  /** The whole main file, as a page would show it. So are the `helpers`. */
  original: string;
  /** Where in that text the figure's region starts. */
  start: number;
  /** The fields that identify this target in a share link. */
  address: Record<string, string>;
  /** Where the reader's work on it is saved. */
  slot: Slot;
  /** The exercise's name. */
  exercise?: string;
}

/** Fetches the files that an Edit button's `data-` attributes point at. */
export async function loadEditTarget(
  { edit, file, checks, region, exerciseName }: DOMStringMap,
): Promise<EditTarget> {
  const [shown, toRun = shown] = await Promise.all(
    (checks ? [file!, checks] : [file!]).map(fetchListing),
  );
  const { standalone: _standalone, hovers: _hovers, packages, ...example } =
    toRun;
  const { path, files } = shown;
  const textOf = (file: string): string =>
    shownLines(files[file], file).map(({ text }) => text).join("\n");
  // An exercise's other files are its checks.
  const helpers = checks ? [] : Object.keys(files).filter((f) => f !== path)
    // The recipes' many shared helpers are the least likely to be edited.
    .sort((a, b) => +a.includes("/shared/") - +b.includes("/shared/"));
  const lines = shownLines(files[path], path);
  const [first] = shownLines(files[path], path, region);
  const before = lines.slice(
    0,
    Math.max(0, lines.findLastIndex(({ offset }) => offset <= first?.offset)),
  );
  return {
    name: path,
    original: textOf(path),
    helpers: Object.fromEntries(helpers.map((file) => [file, textOf(file)])),
    packages,
    start: before.reduce((sum, { text }) => sum + text.length + 1, 0),
    example,
    path: checks ? path.replace(/[^/]*$/, "solution.ts") : path,
    address: addressOf(edit!, example.words, region),
    slot: slotOf({ edit, region, exerciseName }),
    exercise: exerciseName,
  };
}

/**
 * For a link whose example is not on this page: that example, if another page
 * shows it, or else an empty one in its place.
 */
export async function findEditTarget(
  edit: string,
  legacy: boolean,
): Promise<EditTarget> {
  if (!/\.(m?[jt]s|py)$/.test(edit)) return blankTarget("shared.ts", legacy);
  const path = `../data/examples/${encodePath(edit)}.json`;
  const file = new URL(path, import.meta.url).href;
  return await loadEditTarget({ edit, file })
    .catch(() => blankTarget(edit, legacy));
}

/** A file that belongs to no example, as if it were `examples/${edit}`. */
export function blankTarget(edit: string, legacy: boolean): EditTarget {
  const path = `examples/${edit}`;
  const language = edit.endsWith(".py") ? "py" : "ts";
  const words: Example["words"] = legacy ? ["legacy", "metadata"] : [];
  return {
    name: path,
    path,
    original: "",
    helpers: {},
    packages: {},
    start: 0,
    example: { path, language, words, files: { [path]: "" } },
    slot: `example:${edit}`,
    address: addressOf(edit, words),
  };
}

function addressOf(
  edit: string,
  words: Example["words"],
  region?: string,
): EditTarget["address"] {
  return {
    edit,
    ...region && { region },
    ...words.includes("legacy") && { decorators: "legacy" },
  };
}

async function fetchListing(url: string): Promise<ListingData> {
  return (await fetchSiteFile(new URL(url, document.baseURI).href)).json();
}
