/// <reference lib="dom" />

import type { Example } from "../../engine/example/example.ts";
import { shownLines } from "../../engine/example/regions.ts";

/** What an editor edits and runs. */
export interface EditTarget {
  /** The file's path, which errors name. */
  name: string;
  /** The whole file as a page would show it. */
  original: string;
  /** Where in that text the figure's region starts. */
  start: number;
  /** What is run: the example itself, or an exercise's checks. */
  example: Example;
  /** The file of `example` that the reader's text takes the place of. */
  path: string;
  /** The exercise's name. */
  exercise?: string;
}

/** Fetches the files that an Edit button's `data-` attributes point at. */
export async function loadEditTarget(
  { file, checks, region, exerciseName }: DOMStringMap,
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
    exercise: exerciseName,
  };
}

async function fetchExample(url: string): Promise<Example> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}
