/// <reference lib="dom" />

import type { Example } from "../../engine/example/example.ts";
import { shownLines } from "../../engine/example/regions.ts";
import type { Draft } from "./compiler/protocol.ts";

/** What an editor edits and runs. */
export interface EditTarget extends Omit<Draft, "source"> {
  /** The whole file as a page would show it. */
  original: string;
  /** Where in that text the figure's region starts. */
  start: number;
  /** The fields by which a share link finds it again. */
  address: Record<string, string>;
  /** The exercise's name. */
  exercise?: string;
}

/** Fetches the files that an Edit button's `data-` attributes point at. */
export async function loadEditTarget(
  { edit, file, checks, region, exerciseName }: DOMStringMap,
): Promise<EditTarget> {
  const [shown, example = shown] = await Promise.all(
    (checks ? [file!, checks] : [file!]).map(fetchExample),
  );
  const { path, files } = shown;
  const lines = shownLines(files[path], path);
  const [first] = shownLines(files[path], path, region);
  const before = lines.slice(
    0,
    Math.max(0, lines.findLastIndex(({ offset }) => offset <= first?.offset)),
  );
  return {
    name: path,
    original: lines.map(({ text }) => text).join("\n"),
    start: before.reduce((sum, { text }) => sum + text.length + 1, 0),
    example,
    path: checks ? path.replace(/[^/]*$/, "solution.ts") : path,
    address: addressOf(edit!, example.words, region),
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
  if (!/\.m?[jt]s$/.test(edit)) return blankTarget("shared.ts", legacy);
  const path = edit.split("/").map(encodeURIComponent).join("/");
  const file = new URL(`../data/examples/${path}.json`, import.meta.url).href;
  return await loadEditTarget({ edit, file })
    .catch(() => blankTarget(edit, legacy));
}

/** A file that belongs to no example, as if it were `examples/${edit}`. */
export function blankTarget(edit: string, legacy: boolean): EditTarget {
  const path = `examples/${edit}`;
  const words: Example["words"] = legacy ? ["legacy", "metadata"] : [];
  return {
    name: path,
    path,
    original: "",
    start: 0,
    example: { path, language: "ts", words, files: { [path]: "" } },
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

async function fetchExample(url: string): Promise<Example> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}
