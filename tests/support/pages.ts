// Builds in this process, for tests that read pages rather than drive a command.

import { ok, rejects } from "node:assert/strict";
import { type CheerioAPI, load } from "cheerio";
import { SiteBuild } from "../../cli/site.ts";
import { type Problem, ProblemError } from "../../engine/base/problem.ts";
import { ExampleRunner } from "../../engine/run/example_runner.ts";
import { Runtimes } from "../../engine/run/runtimes.ts";
import {
  BuildContext,
  type ContextOptions,
} from "../../engine/work/context.ts";
import type { FixtureBook } from "./book.ts";

/** Shared, so that a test file starts the compiler once. */
const runtimes = new Runtimes();
Deno.test.afterAll(() => runtimes[Symbol.dispose]());

export interface Rendered {
  counts: BuildContext["counts"];
  paths: string[];
  text(path: string): string;
  page(path?: string): CheerioAPI;
}

export async function render(
  book: FixtureBook,
  options: Partial<ContextOptions> = {},
): Promise<Rendered> {
  const examples = new ExampleRunner(
    runtimes,
    new BuildContext({ root: book.root, cache: true, ...options }),
  );
  const build = new SiteBuild(examples, new URL("https://example.com/book/"));
  // Without the scripts and styles, which are the same for every book.
  await Promise.all([
    ...build.chapters.map((chapter) => build.page(chapter)),
    build.snippets(),
  ]);
  build.problems.throwIfAny();
  const files = build.files();
  const text = (path: string): string => {
    const content = files.get(path);
    ok(content !== undefined, `The site has no ${path}.`);
    return typeof content === "string"
      ? content
      : new TextDecoder().decode(content);
  };
  return {
    counts: examples.context.counts,
    paths: [...files.keys()],
    text,
    page: (path = "index.html") => load(text(path)),
  };
}

/** The problems that stop a book from building. */
export async function problemsOf(
  book: FixtureBook,
  options: Partial<ContextOptions> = {},
): Promise<Problem[]> {
  let problems: Problem[] = [];
  await rejects(render(book, options), (error) => {
    if (!(error instanceof ProblemError)) throw error;
    problems = error.problems;
    return true;
  });
  return problems;
}

/** The text of each element that matches, without its final newline. */
export function texts($: CheerioAPI, selector: string): string[] {
  return $(selector).toArray().map((node) => $(node).text().replace(/\n$/, ""));
}
