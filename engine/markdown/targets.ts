// The files that embeds point at.

import { posix } from "node:path";
import { ProblemError, type Problems } from "../base/problem.ts";
import { decodeUrl, resolveLink, type Root } from "../files/root.ts";
import {
  LEGACY_TWINS_FOLDER,
  SHORT_FORMS_FOLDER,
} from "../snippets/recipes.ts";
import type { Chapter } from "./chapter.ts";
import type { Embed } from "./embed.ts";
import { embedsIn } from "./embeds.ts";

/** An embed, and what its figure does with the book's files. */
export interface EmbeddedFiles<T = Chapter> {
  chapter: T;
  embed: Embed;
  /** The file that the embed names. */
  path: string;
  shown: string[];
  /** Those of the shown files whose output is on the page. */
  run: string[];
}

/** Every embed of the chapters, in order. */
export function embeddedFiles<T extends Pick<Chapter, "file" | "tokens">>(
  root: Root,
  chapters: T[],
  problems: Problems,
): EmbeddedFiles<T>[] {
  return chapters.flatMap((chapter) => {
    const { file, tokens } = chapter;
    const { embeds, mistakes } = embedsIn(tokens);
    problems.add(...mistakes.map((mistake) => ({ ...mistake, file })));
    return embeds.flatMap((embed) => {
      const from = { file, line: embed.line };
      return problems.attempt(() => {
        const { path } = targetOf(file, embed);
        return { chapter, embed, path, ...usesOf(root, embed, path) };
      }, from) ?? [];
    });
  });
}

function usesOf(
  root: Root,
  { kind }: Embed,
  path: string,
): Pick<EmbeddedFiles, "shown" | "run"> {
  if (kind === "exercise") {
    const files = exerciseFiles(path);
    return { shown: Object.values(files), run: [files.checks] };
  }
  if (kind === "short") {
    const forms = shortFormFiles(root, path);
    return {
      shown: forms.flatMap(({ source, use }) => [source, use]),
      run: forms.map(({ use }) => use),
    };
  }
  const shown = kind === "kinds" ? [path, legacyTwinOf(path)] : [path];
  const isRun = ["example", "predict", "kinds", "chart"].includes(kind);
  return { shown, run: isRun ? shown : [] };
}

/** The file that `!kinds` shows in its second tab: `a_legacy.ts` for `a.ts`. */
export function legacyTwinOf(path: string): string {
  const { dir, name, ext } = posix.parse(path);
  return posix.join(dir, `${name}_legacy${ext}`);
}

/** The file and the region that an embed in `file` points at. */
export function targetOf(
  file: string,
  { url }: Embed,
): { path: string; region?: string } {
  if (/^([a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(url)) {
    throw new ProblemError({
      message: `An embed needs the path of a file in the book, not "${url}".`,
      remedy: "Put the file in examples/ and link to it by a relative path.",
    });
  }
  const region = decodeUrl(url.split("#")[1] ?? "") || undefined;
  return { path: resolveLink(file, url), region };
}

/** An exercise is named after the folder of its starter. */
export function exerciseName(starter: string): string {
  return posix.basename(posix.dirname(starter));
}

/** The files of an exercise, given its starter. */
export function exerciseFiles(
  starter: string,
): Record<"starter" | "solution" | "checks" | "hint", string> {
  const beside = (name: string): string => posix.join(starter, "..", name);
  return {
    starter,
    solution: beside("solution.ts"),
    checks: beside("checks.ts"),
    hint: beside("hint.md"),
  };
}

/** A short form with its use, then its legacy twin if the book has one. */
export function shortFormFiles(
  root: Root,
  path: string,
): { source: string; use: string }[] {
  const name = posix.basename(path);
  const [form, twin] = [SHORT_FORMS_FOLDER, LEGACY_TWINS_FOLDER].map((
    folder,
  ) => ({
    source: `${folder}/${name}`,
    use: `examples/usage/${posix.basename(folder)}/${name}`,
  }));
  if (path === form.source) {
    return root.has(twin.source) ? [form, twin] : [form];
  }
  throw new ProblemError({
    message: `${path} is not a recipe's short form.`,
    remedy: `Link to ${form.source}, or show this file with !source.`,
  });
}
