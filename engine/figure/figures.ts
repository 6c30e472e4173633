import { posix } from "node:path";
import { ProblemError, Problems } from "../base/problem.ts";
import type { SiteFiles } from "../base/urls.ts";
import type { Token } from "../deps/markdown_it.ts";
import type { Example } from "../example/example.ts";
import { type Embed, embedKey, type Kind } from "../markdown/embed.ts";
import { embedsIn } from "../markdown/embeds.ts";
import { escapeHtml, renderSnippet } from "../markdown/parser.ts";
import {
  embeddedFiles,
  exerciseFiles,
  exerciseName,
  legacyTwinOf,
  shortFormFiles,
  targetOf,
} from "../markdown/targets.ts";
import { comparable } from "../portability/comparable.ts";
import { runOthers } from "../portability/others.ts";
import { exerciseCommand } from "../run/command.ts";
import type { ExampleRunner } from "../run/example_runner.ts";
import type { Run } from "../run/run.ts";
import { digest } from "../base/digest.ts";
import { meaningOf } from "../example/words.ts";
import { readBars } from "./bars.ts";
import { type DecoratorKind, requireKind } from "./decorator_kinds.ts";
import { addEditorDownloads } from "./editor_downloads.ts";
import type {
  CodeFigure,
  DiagramFigure,
  DifferencesFigure,
  ExerciseFigure,
  Figure,
  Result,
  ShortFigure,
  TabsFigure,
} from "./figure.ts";
import { makeListing, makeSnippetListing } from "./listing.ts";
import type { IsPublic } from "./public_source.ts";
import { isolateSvg } from "./svg.ts";

/** A parsed Markdown file. */
export interface Source {
  /** Relative to the root. */
  file: string;
  tokens: Token[];
}

/** Makes the figures of one build, and gathers the files that they need. */
export class Figures {
  /** To publish beside the pages. */
  readonly files: SiteFiles = new Map();
  /** `PATH` or `PATH#REGION` of each example that has an Edit button. */
  readonly editable: Set<string> = new Set();
  readonly isPublic: IsPublic;
  readonly #examples: ExampleRunner;
  readonly #made = new Map<string, Figure>();

  constructor(examples: ExampleRunner, isPublic: IsPublic) {
    this.isPublic = isPublic;
    this.#examples = examples;
  }

  /** Loads the sources' examples together, so that Deno resolves them at once. */
  preload(sources: Source[]): void {
    const { root } = this.#examples.context;
    const embedded = embeddedFiles(root, sources, new Problems());
    this.#examples.preload(
      embedded.filter(({ embed }) => embed.kind !== "diagram")
        .flatMap(({ shown }) => shown),
    );
  }

  /** Makes every figure of the sources at once, noting all that go wrong. */
  async make(sources: Source[], problems: Problems): Promise<void> {
    this.preload(sources);
    await Promise.all(sources.flatMap(({ file, tokens }) => {
      const { embeds, mistakes } = embedsIn(tokens);
      problems.add(...mistakes.map((mistake) => ({ ...mistake, file })));
      return embeds.map(async (embed) => {
        try {
          const figure = await this.#figure(file, embed, embeds);
          this.#made.set(file + embedKey(embed), figure);
        } catch (error) {
          problems.absorb(error, { file, line: embed.line });
        }
      });
    }));
  }

  /** The figure that `make` made for an embed, if it was given that embed. */
  get(file: string, embed: Embed): Figure | undefined {
    return this.#made.get(file + embedKey(embed));
  }

  #figure(file: string, embed: Embed, all: Embed[]): Promise<Figure> {
    const { path, region } = targetOf(file, embed);
    const caption = captionHtml(embed);
    switch (embed.kind) {
      case "diagram":
        return Promise.resolve(
          this.#diagram(path, caption, file + embedKey(embed)),
        );
      case "exercise":
        return this.#exercise(path, caption);
      case "differences":
        return this.#differences(file, path, caption, all);
      case "short":
        return this.#short(path, caption);
      case "kinds":
        return this.#kinds(path, region, caption);
      default:
        return this.#code(embed.kind, path, region, caption);
    }
  }

  async #code(
    kind: Kind,
    path: string,
    region?: string,
    caption = "",
  ): Promise<CodeFigure> {
    const example = this.#examples.load(path);
    const [listing, [result, ...others]] = await both(
      makeListing(this.#examples, this, example, region),
      kind === "source" ? Promise.resolve([]) : this.#results(example),
    );
    if (result && !listing.whyNotEditable) {
      this.editable.add(listing.name + (region ? `#${region}` : ""));
    }
    const bars = kind === "chart" ? readBars(result.output, example.path) : [];
    if (namesFile(caption, path)) caption = "";
    const isQuestion = kind === "predict";
    return { kind: "code", caption, listing, result, others, bars, isQuestion };
  }

  async #kinds(
    path: string,
    region: string | undefined,
    caption: string,
  ): Promise<TabsFigure> {
    const tab = async (
      kind: DecoratorKind,
      file: string,
    ): Promise<TabsFigure["tabs"][number]> => {
      requireKind(this.#examples.load(file), kind);
      return { kind, figures: [await this.#code("example", file, region)] };
    };
    const tabs = await both(
      tab("standard", path),
      tab("legacy", legacyTwinOf(path)),
    );
    return { kind: "tabs", caption, tabs, isShortForm: false };
  }

  async #short(
    path: string,
    caption: string,
  ): Promise<ShortFigure | TabsFigure> {
    const [form, twin] = shortFormFiles(this.#examples.context.root, path)
      .map(({ source, use }) =>
        both(this.#snippet(source), this.#code("example", use))
      );
    if (!twin) {
      const [source, use] = await form;
      source.listing.decorators = "both";
      return { kind: "short", caption, source, use };
    }
    const [standard, legacy] = await both(form, twin);
    return {
      kind: "tabs",
      caption,
      tabs: [
        { kind: "standard", figures: standard },
        { kind: "legacy", figures: legacy },
      ],
      isShortForm: true,
    };
  }

  async #snippet(path: string): Promise<CodeFigure> {
    const example = this.#examples.load(path);
    const listing = await makeSnippetListing(
      this.#examples,
      this,
      example,
    );
    return { kind: "code", caption: "", listing, others: [], bars: [] };
  }

  async #exercise(path: string, caption: string): Promise<ExerciseFigure> {
    const files = exerciseFiles(path);
    const examples = [files.starter, files.solution, files.checks]
      .map((file) => this.#examples.load(file));
    const hint = renderSnippet(this.#examples.context.root.text(files.hint));
    const [[starter, solution, checks], [result]] = await both(
      Promise.all(
        examples.map((e) => makeListing(this.#examples, this, e)),
      ),
      this.#results(examples[2]),
    );
    // Often only the checks apply the decorator that the reader writes.
    starter.decorators ??= checks.decorators;
    solution.decorators ??= checks.decorators;
    const name = exerciseName(path);
    return {
      kind: "exercise",
      caption,
      name,
      command: exerciseCommand(this.#examples.context.root, name),
      hint,
      starter,
      solution,
      checks,
      result,
    };
  }

  /**
   * `place` identifies the embed, so that two diagrams on a page get different
   * ids.
   */
  #diagram(path: string, caption: string, place: string): DiagramFigure {
    const svg = /<svg[\s>][^]*<\/svg>/.exec(
      this.#examples.context.root.text(path),
    )?.[0];
    const scope = `diagram-${digest(place).slice(0, 6)}`;
    if (svg) return { kind: "diagram", caption, svg: isolateSvg(svg, scope) };
    throw new ProblemError({
      file: path,
      message: "A diagram must be an SVG file.",
      remedy: "Link to an .svg file, or use a Markdown image for a picture.",
    });
  }

  async #differences(
    file: string,
    folder: string,
    caption: string,
    all: Embed[],
  ): Promise<DifferencesFigure> {
    const names = new Map<Example, string>();
    for (const embed of all.filter(({ kind }) => kind === "example")) {
      const { path } = targetOf(file, embed);
      if (!path.startsWith(posix.join(folder, "/"))) continue;
      const example = this.#examples.load(path);
      const text = embed.caption.map((part) => part.text).join("").trim();
      if (meaningOf(example.words).isCompared && !names.has(example)) {
        names.set(example, text || posix.basename(path));
      }
    }
    if (names.size === 0) {
      throw new ProblemError({
        file: folder,
        message: 'This chapter embeds no "differs" example from that folder.',
        remedy: "Embed one with !example, or remove the table.",
      });
    }
    const rows = await Promise.all(
      [...names].map(async ([example, name]) => ({
        name,
        results: await this.#results(example),
      })),
    );
    return { kind: "differences", caption, rows };
  }

  /** The runs under the other compilers. Any of them may end in an error. */
  async #others(example: Example): Promise<Run[]> {
    const { cache, limits, rerun, schedule } = this.#examples.context;
    const key = ["others", limits, await this.#examples.inputsOf(example)];
    return cache.remember(key, async () => {
      await this.#examples.check(example);
      return schedule.onCore(() => runOthers(example, limits));
    }, rerun);
  }

  /** Deno's result, then the other compilers' if the example differs. */
  async #results(example: Example): Promise<Result[]> {
    const { subcommand, isCompared } = meaningOf(example.words);
    const typeError = subcommand === "check";
    const failure = subcommand === "test" ? "failed-test" : "uncaught";
    const [run, others] = await both(
      this.#examples.run(example),
      isCompared && !typeError ? this.#others(example) : Promise.resolve([]),
    );
    await addEditorDownloads(this.#examples.context, this.files, example);
    return [run, ...others].map((run) => ({
      kind: typeError
        ? "type-error"
        : run.ending === "finished"
        ? "output"
        : failure,
      command: run.command,
      runtime: run.runtime,
      output: run.output,
      behaviour: comparable(example, run),
    }));
  }
}

function captionHtml({ caption }: Embed): string {
  return caption
    .map(({ text, code }) =>
      code ? `<code>${escapeHtml(text)}</code>` : escapeHtml(text)
    )
    .join("").trim();
}

/** Whether a caption says only what the bar of the listing under it does. */
function namesFile(caption: string, path: string): boolean {
  const text = caption.replace(/<\/?code>/g, "");
  return escapeHtml(`/${path}`).endsWith(`/${text}`);
}

/** Like `Promise.all`, but waits for both and reports the problems of both. */
async function both<A, B>(a: Promise<A>, b: Promise<B>): Promise<[A, B]> {
  const errors = (await Promise.allSettled([a, b]))
    .flatMap((result) => result.status === "rejected" ? [result.reason] : []);
  if (errors.length === 0) return [await a, await b];
  throw errors.find((error) => !(error instanceof ProblemError)) ??
    new ProblemError(...errors.flatMap((error) => error.problems));
}
