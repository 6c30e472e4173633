import { buildOptions, parseFlags } from "./options.ts";
import {
  compareBook,
  type PortabilityReport,
} from "./portability/compare_book.ts";
import { REASONS } from "./portability/files.ts";
import { count, Progress } from "./report.ts";

const FLAGS = {
  "root": "string",
  "timeout": "string",
  "no-cache": "boolean",
} as const;

export async function run(args: string[]): Promise<void> {
  const options = buildOptions(parseFlags(args, FLAGS).flags);
  using progress = new Progress("Comparing compilers");
  const found = await compareBook({ ...options, onProgress: progress.show });
  progress.clear();

  const sections = [notApplicable, leftOut, declared, behaviour, summary]
    .map((section) => section(found).join("\n"));
  console.log(sections.filter(Boolean).join("\n\n"));
  found.problems.throwIfAny();
}

function notApplicable({ notApplicable }: PortabilityReport): string[] {
  return [...Map.groupBy(notApplicable, ({ reason }) => reason)]
    .flatMap(([reason, files]) => [
      `Not applicable (${files.length}), ${REASONS[reason]}`,
      ...files.map(({ path }) => `  ${path}`),
    ]);
}

function leftOut({ examples, recipes }: PortabilityReport): string[] {
  const partial = [...examples, ...recipes].filter(({ leftOut }) => leftOut);
  return [...Map.groupBy(partial, ({ leftOut }) => leftOut)]
    .flatMap(([compilers, files]) => [
      `Compared (${files.length}) without ${compilers}`,
      ...files.map(({ path }) => `  ${path}`),
    ]);
}

function declared({ examples }: PortabilityReport): string[] {
  const lines = examples.filter(({ differing }) => differing.length > 0)
    .map(({ path, differing }) => `  ${path}: ${differing.join(", ")}`);
  return under(`Unlike Deno, as declared (${lines.length})`, lines);
}

function behaviour({ suites, withoutNode }: PortabilityReport): string[] {
  return under("The recipes' behaviour tests", [
    ...suites.map(({ label, passed, skipped }) =>
      `  ${label}: ${passed} passed${skipped ? `, ${skipped} skipped` : ""}`
    ),
    ...withoutNode.map((compiler) =>
      `  ${compiler} on Node: skipped, as there is no node on PATH`
    ),
  ]);
}

function summary(found: PortabilityReport): string[] {
  const { examples, recipes, notApplicable, counts } = found;
  const compilers = new Set(
    [...examples, ...recipes].flatMap(({ compilers }) => compilers),
  );
  const agreeing = examples.filter(({ differing }) => differing.length === 0);
  const totals = [
    `${count(agreeing.length, "example")} and ${
      count(recipes.length, "standalone recipe")
    } agree`,
    `${examples.length - agreeing.length} declared to differ`,
    `${notApplicable.length} not applicable`,
    `${counts.failed} failed`,
  ];
  const seconds = (performance.now() / 1000).toFixed(1);
  return [
    ...compilers.size > 0 ? [`Compilers: ${[...compilers].join(", ")}`] : [],
    `${
      totals.join(", ")
    } (${counts.run} run, ${counts.cached} cached, ${seconds} s)`,
  ];
}

function under(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? [heading, ...lines] : [];
}
