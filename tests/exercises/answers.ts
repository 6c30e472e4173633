// Reads answers/NAME.md, the right and wrong answers to one exercise, as plain
// data. The format is in docs/manual/writing.md.

import { existsSync } from "node:fs";

export interface Answer {
  /** Its heading: `Wrong: the count is in the factory`. */
  title: string;
  /** The reader's whole file. */
  source: string;
  /** The first check that fails, or a code such as `TS2322`. None if right. */
  caughtBy?: string;
}

export function readAnswers(name: string): Answer[] {
  const file = `tests/exercises/answers/${name}.md`;
  const url = (path: string): URL => new URL(`../../${path}`, import.meta.url);
  if (!existsSync(url(file))) return [];
  return parseAnswers(
    Deno.readTextFileSync(url(file)),
    Deno.readTextFileSync(url(`examples/exercises/${name}/solution.ts`)),
    file,
  );
}

export function parseAnswers(
  markdown: string,
  solution: string,
  file: string,
): Answer[] {
  const text = markdown.replaceAll("\r\n", "\n");
  return [...text.matchAll(/^## (.*)\n((?:(?!## ).*\n)*)/gm)].map((section) => {
    const [, title, body] = section;
    const line = text.slice(0, section.index).split("\n").length;
    const fail = (remedy: string): never => {
      throw new Error(`${file}:${line}: ${remedy}`);
    };

    const caughtBy = /^Caught by:\s([^]*?)\n\n/m.exec(body)?.[1]
      .replaceAll("\n", " ");
    if (!title.startsWith(caughtBy ? "Wrong: " : "Right: ")) {
      fail('Write "Right: …", or "Wrong: …" with a "Caught by: …" paragraph.');
    }

    const blocks = [...body.matchAll(/^```(ts|diff)\n([^]*?)^```$/gm)];
    if (blocks.length === 0) fail("Give the answer in a ts or a diff block.");
    const source = blocks.reduce(
      (source, [, language, code]) =>
        language === "ts" ? code : patched(source, code) ??
          fail(`Make this diff match solution.ts in one place:\n${code}`),
      solution,
    );
    return { title, source, ...caughtBy && { caughtBy } };
  });
}

/** The first check that failed in the checks' output, and what it said. */
export function firstFailure(
  output: string,
): { check: string; reason: string } | undefined {
  const [, check, reason] = /^✗ (.*)((?:\n {2}.*)*)/m.exec(output) ?? [];
  if (check === undefined) return undefined;
  return { check, reason: reason.replaceAll("\n  ", "\n").trim() };
}

/** The text with a diff applied, unless it fits in no place or in several. */
function patched(text: string, diff: string): string | undefined {
  const without = (mark: string): string[] =>
    diff.trimEnd().split("\n").filter((line) => !line.startsWith(mark))
      .map((line) => line.slice(1));
  const [before, after] = [without("+"), without("-")];
  const lines = text.split("\n");
  const places = before.length === 0
    ? [0]
    : [...lines.keys()].filter((start) =>
      before.every((line, i) => line.trim() === lines[start + i]?.trim())
    );
  if (places.length !== 1) return undefined;
  return lines.toSpliced(places[0], before.length, ...after).join("\n");
}
