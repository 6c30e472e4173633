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
    address: { edit: edit!, ...region && { region } },
    exercise: exerciseName,
  };
}

/** The example that a link names, if any page of the site still shows it. */
export function findEditTarget(edit: string): Promise<EditTarget | undefined> {
  const path = edit.split("/").map(encodeURIComponent).join("/");
  const file = new URL(`../data/examples/${path}.json`, import.meta.url).href;
  return loadEditTarget({ edit, file }).catch(() => undefined);
}

async function fetchExample(url: string): Promise<Example> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}
