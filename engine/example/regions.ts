import { type Problem, ProblemError } from "../base/problem.ts";
import { chooseFrom } from "../base/suggest.ts";
import { headerIndex, isHeader } from "./header.ts";
import { linesInStrings } from "./strings.ts";

/** A line as a page shows it, and where it starts in its file. */
export interface ShownLine {
  text: string;
  offset: number;
}

/** The lines strictly between these two indexes. */
type Span = [opens: number, closes: number];

interface Regions {
  spans: Map<string, Span>;
  /** The indexes of the lines that open and close them. */
  markers: Set<number>;
  problems: Problem[];
}

/** What can be nothing but a marker. */
const SURE_MARKER = /^\s*(?:\/\/|#)\s*#(region|endregion)(?:\s+(.*?))?$/;
/** All that editors fold. `# region of interest` may also be a plain comment. */
const ANY_MARKER =
  /^\s*(?:\/\/|#(?:pragma\s)?|--|;+|%|'|::|REM\s|\{?\/\*|<!--)\s*#?(region|endregion)(?:\s+(.*?))??\s*(?:\*\/\}?|-->)?$/i;
const TOOL_DIRECTIVE = /^\s*\/\/ deno-(?:lint|fmt)-ignore(?:-file)?(?:\s|$)/;

/**
 * What a page shows of a file, or of one region of it: dedented, and without
 * the header, region markers, and directives for the linter and the formatter.
 */
export function shownLines(
  text: string,
  file: string,
  region?: string,
): ShownLine[] {
  let offset = 0;
  const lines = text.split("\n").map((line): ShownLine => {
    const shown = { text: line.trimEnd(), offset };
    offset += line.length + 1;
    return shown;
  });
  const inStrings = linesInStrings(text, file);
  const code = lines.map((line, index) =>
    inStrings.has(index) ? "" : line.text
  );
  const { spans, markers } = regionsIn(code, file, region?.normalize());
  const [opens, closes] = region === undefined
    ? [-1, lines.length]
    : spans.get(region.normalize()) ?? unknown(region, spans, file);
  const hidden = lines.filter((line, index) =>
    markers.has(index) || TOOL_DIRECTIVE.test(code[index]) ||
    index === headerIndex(text) && isHeader(line.text)
  );
  return dedent(without(new Set(hidden), lines.slice(opens + 1, closes)));
}

/** `shownLines` as one string, with no final newline. */
export function shownText(text: string, file: string, region?: string): string {
  return shownLines(text, file, region).map((line) => line.text).join("\n");
}

/** Markers that may be plain comments count if they pair up, or are asked for. */
function regionsIn(lines: string[], file: string, wanted?: string): Regions {
  const any = findRegions(lines, file, ANY_MARKER);
  if (any.problems.length === 0) return any;
  const sure = findRegions(lines, file, SURE_MARKER);
  const needsAny = wanted !== undefined && any.spans.has(wanted) &&
    !sure.spans.has(wanted);
  const { problems } = needsAny ? any : sure;
  if (problems.length > 0) throw new ProblemError(...problems);
  return sure;
}

function findRegions(lines: string[], file: string, pattern: RegExp): Regions {
  const regions = new Map<string, Span>();
  const markers = new Set<number>();
  const open: { name: string; span: Span }[] = [];
  const problems: Problem[] = [];
  const report = (index: number, message: string, remedy: string): void => {
    problems.push({ file, line: index + 1, message, remedy });
  };

  lines.forEach((text, index) => {
    const [, word, name = ""] = pattern.exec(text.normalize()) ?? [];
    const marker = word?.toLowerCase();
    if (marker) markers.add(index);
    if (marker === "region") {
      const span: Span = [index, lines.length];
      const earlier = regions.get(name);
      if (earlier) {
        report(
          index,
          `Region "${name}" is repeated: it also opens on line ${
            earlier[0] + 1
          }.`,
          `Rename one of them. Regions so far: ${names(regions)}.`,
        );
      } else if (name) regions.set(name, span);
      open.push({ name, span });
    } else if (marker === "endregion") {
      const innermost = open.pop();
      if (!innermost) {
        report(
          index,
          "#endregion closes nothing.",
          "Remove it, or add #region NAME above.",
        );
        return;
      }
      innermost.span[1] = index;
      if (name && name !== innermost.name) {
        report(
          index,
          `#endregion names "${name}", but the open region is "${innermost.name}".`,
          "Close the inner region first: regions nest, and cannot overlap.",
        );
      }
    }
  });
  for (const { name, span } of open) {
    report(
      span[0],
      `Region "${name}" is never closed.`,
      `Add an #endregion comment after it. Regions here: ${names(regions)}.`,
    );
  }

  return { spans: regions, markers, problems };
}

function unknown(
  region: string,
  regions: Map<string, Span>,
  file: string,
): never {
  throw new ProblemError({
    file,
    message: `There is no region "${region}".`,
    remedy: regions.size > 0
      ? chooseFrom(region, regions.keys())
      : `The file has no regions. Put "#region ${region}" and "#endregion" comments round the lines to show.`,
  });
}

function names(regions: Map<string, Span>): string {
  return [...regions.keys()].join(", ");
}

/** Drops hidden lines, and the blank lines that only set them off. */
function without(hiddenLines: Set<ShownLine>, lines: ShownLine[]): ShownLine[] {
  const kept: ShownLine[] = [];
  let afterHidden = false;
  for (const line of lines) {
    const hidden = hiddenLines.has(line);
    const doubled = afterHidden && kept.at(-1)?.text === "";
    const spare = line.text === "" && (kept.length === 0 || doubled);
    if (!hidden && !spare) kept.push(line);
    afterHidden = hidden;
  }
  return kept.slice(0, kept.findLastIndex(({ text }) => text !== "") + 1);
}

function dedent(lines: ShownLine[]): ShownLine[] {
  const filled = lines.filter(({ text }) => text !== "");
  let indent = filled[0]?.text.match(/^[ \t]+/)?.[0] ?? "";
  for (const { text } of filled) {
    while (!text.startsWith(indent)) indent = indent.slice(0, -1);
  }
  return lines.map(({ text, offset }) =>
    text === "" ? { text, offset } : {
      text: text.slice(indent.length),
      offset: offset + indent.length,
    }
  );
}
