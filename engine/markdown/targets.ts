// The files that embeds point at.

import { posix } from "node:path";
import { ProblemError, type Problems } from "../base/problem.ts";
import { decodeUrl, resolveLink } from "../files/root.ts";
import type { Chapter } from "./chapter.ts";
import type { Embed } from "./embed.ts";
import { embedsIn } from "./embeds.ts";

/** An embed, and what its figure does with the book's files. */
export interface EmbeddedFiles {
  chapter: Chapter;
  embed: Embed;
  /** The file that the embed names. */
  path: string;
  shown: string[];
  /** Those of the shown files whose output is on the page. */
  run: string[];
}

/** Every embed of the chapters, in order. */
export function embeddedFiles(
  chapters: Chapter[],
  problems: Problems,
): EmbeddedFiles[] {
  return chapters.flatMap((chapter) => {
    const { file, tokens } = chapter;
    const { embeds, mistakes } = embedsIn(tokens);
    problems.add(...mistakes.map((mistake) => ({ ...mistake, file })));
    return embeds.flatMap((embed) => {
      const from = { file, line: embed.line };
      const path = problems.attempt(() => targetOf(file, embed).path, from);
      return path ? { chapter, embed, path, ...usesOf(embed, path) } : [];
    });
  });
}

function usesOf(
  { kind }: Embed,
  path: string,
): Pick<EmbeddedFiles, "shown" | "run"> {
  if (kind === "exercise") {
    const files = exerciseFiles(path);
    return { shown: Object.values(files), run: [files.checks] };
  }
  const isRun = kind === "example" || kind === "chart";
  return { shown: [path], run: isRun ? [path] : [] };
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
