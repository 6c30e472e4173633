import { compareBook } from "../../../cli/portability/compare_book.ts";
import { ProblemError } from "../../../engine/base/problem.ts";
import { FixtureBook } from "../../support/book.ts";

/** A book with one chapter that runs each of `examples`, and with `others`. */
export function bookOf(examples: Record<string, string>, others = {}) {
  const names = Object.keys(examples);
  const embeds = names.map((name) => `[!example](<../examples/${name}>)`);
  return new FixtureBook({
    "docs/index.md": `# Book\n\n${embeds.join("\n\n")}\n`,
    ...Object.fromEntries(names.map((n) => [`examples/${n}`, examples[n]])),
    ...others,
  });
}

/** The survey of a book, with its problems as they would be printed. */
export async function surveyOf(book: FixtureBook, timeout = 120) {
  const found = await compareBook({ root: book.root, cache: true, timeout });
  try {
    found.problems.throwIfAny();
    return { ...found, report: "" };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return { ...found, report: error.message };
  }
}

/** Deno prints 23. The proposal, and the other three, give 50. */
export const STACKED = `
const plus3 = (_: undefined, _c: unknown) => (n: number) => n + 3;
const times10 = (_: undefined, _c: unknown) => (n: number) => n * 10;
class Meter {
  @plus3 @times10 reading = 2;
}
console.log(new Meter().reading);
`;

export const PORTABLE = `
function twice(method: () => number, _c: unknown) {
  return () => method() * 2;
}
class Meter {
  @twice read(): number { return 21; }
}
console.log(new Meter().read());
`;
