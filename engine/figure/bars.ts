import { ProblemError } from "../base/problem.ts";
import { type Output, outputText } from "../run/output.ts";
import type { Bar } from "./figure.ts";

const RATIO_LINE = /^ *(\S.*?) {2,}((\d+(?:\.\d+)?)×)/gm;

/** The ratios that an example printed, so that a chart shows that very run. */
export function readBars(output: Output, file: string): Bar[] {
  const bars = [...outputText(output).matchAll(RATIO_LINE)]
    .map(([, label, text, value]) => ({ label, text, value: Number(value) }));
  if (bars.length > 0) return bars;
  throw new ProblemError({
    file,
    message: "The output has no line that a chart could show.",
    remedy:
      'Print lines such as "closure  1.25×": a label, two spaces, a ratio.',
  });
}
