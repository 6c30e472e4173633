/** A place in the author's project. */
export interface Place {
  /** Relative to the root, with forward slashes. */
  file: string;
  /** Counted from 1. */
  line?: number;
}

/** Something the author has to fix, and how. */
export interface Problem extends Partial<Place> {
  message: string;
  remedy: string;
  /** Text to quote, such as a program's output or a diff. */
  detail?: string;
  /** The line of the chapter that led to `file`. */
  from?: Place;
}

/** Bad input, as opposed to a fault of ours. Its message is ready to print. */
export class ProblemError extends Error {
  override name = "ProblemError";
  readonly problems: Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map(formatProblem).join("\n\n"));
    this.problems = problems;
  }
}

/** Gathers problems, so that one run reports them all. */
export class Problems {
  readonly #found: Problem[] = [];

  add(...problems: Problem[]): void {
    this.#found.push(...problems);
  }

  /** Keeps the problems in `error`, and rethrows any other kind of error. */
  absorb(error: unknown, from?: Place): undefined {
    if (!(error instanceof ProblemError)) throw error;
    this.add(...error.problems.map((p) => ({ ...p, from: p.from ?? from })));
  }

  /** The result of `step`, or `undefined` once its problems are kept. */
  attempt<T>(step: () => T, from?: Place): T | undefined {
    try {
      return step();
    } catch (error) {
      return this.absorb(error, from);
    }
  }

  /** The problems in this chapter, and in the files that it embeds. */
  about(chapter: string): Problem[] {
    return this.#found.filter((p) => (p.from ?? p).file === chapter);
  }

  /** Throws all that was gathered, in reading order and each only once. */
  throwIfAny(): void {
    if (this.#found.length === 0) return;
    const byText = new Map(this.#found.map((p) => [formatProblem(p), p]));
    const { compare } = new Intl.Collator("en", { numeric: true });
    const sorted = [...byText].sort(([a], [b]) => compare(a, b));
    throw new ProblemError(...sorted.map(([, problem]) => problem));
  }
}

function formatProblem(problem: Problem): string {
  const { from, file, line, message, detail, remedy } = problem;
  const places = [from, { file, line }]
    .filter((place) => place?.file !== undefined)
    .map((place) => place!.file + (place!.line ? `:${place!.line}` : ""));
  const quoted = detail?.trim() ? detail.trimEnd().split("\n") : [];
  return [
    [...places, message].join(": "),
    ...quoted.map((text) => `    ${text}`.trimEnd()),
    `  Fix: ${remedy}`,
  ].join("\n");
}
