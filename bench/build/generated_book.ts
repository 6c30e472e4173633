// The generated book that both generators build.

const EXAMPLES_A_CHAPTER = 8;
const SUBJECTS = ["price", "route", "sensor", "ticket", "parcel", "invoice"];

/** How a generator is told to show the file at `path`, from docs/. */
export type EmbedSyntax = (path: string) => string;

export function bookFiles(
  chapters: number,
  embed: EmbedSyntax,
): [string, string][] {
  const files: [string, string][] = [["docs/index.md", "# A generated book\n"]];
  for (let chapter = 0; chapter < chapters; chapter++) {
    let text = `# Chapter ${chapter}\n`;
    for (let step = 0; step < EXAMPLES_A_CHAPTER; step++) {
      const path = examplePath(chapter, step);
      files.push([path, example(chapter * EXAMPLES_A_CHAPTER + step)]);
      text += `\n## Step ${step}\n\n${prose(chapter, step)}\n\n${
        embed(`../${path}`)
      }\n`;
    }
    files.push([`docs/chapter-${chapter}.md`, text]);
  }
  return files;
}

export function examplePath(chapter: number, step: number): string {
  return `examples/chapter-${chapter}/step_${step}.ts`;
}

/** Eighteen lines. The number is in most of them, so that no two are alike. */
export function example(n: number): string {
  const name = `${SUBJECTS[n % SUBJECTS.length]}${n}`;
  return `function trace${n}<This, Args extends unknown[], Result>(
  ${name}: (this: This, ...args: Args) => Result,
  context${n}: ClassMethodDecoratorContext,
) {
  return function (this: This, ...args${n}: Args): Result {
    console.log("calling", String(context${n}.name), args${n});
    return ${name}.apply(this, args${n});
  };
}

class Ledger${n} {
  @trace${n}
  total(amounts: number[], rate = ${n}): number {
    return amounts.reduce((sum, amount) => sum + amount * rate, ${n});
  }
}

console.log("total-" + ${n}, new Ledger${n}().total([1, 2, ${n}]));
`;
}

function prose(chapter: number, step: number): string {
  return `Step ${step} of chapter ${chapter} wraps a method in a *decorator*. The wrapper
prints each call, then hands \`this\` and the arguments to the original, so the
class needs no change. Compare it with [the first chapter](chapter-0.md).`;
}
