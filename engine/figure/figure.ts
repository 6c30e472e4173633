// What an embed becomes once its files are checked and run. The components in
// _includes/ turn these values into HTML. A `url` is relative to the site's
// root, with no leading slash, and is already percent-encoded.

import type { Example } from "../example/example.ts";
import type { Transcript } from "../run/run.ts";
import type { DecoratorKind } from "./decorator_kinds.ts";
import type { PackageIds } from "./editor_files.ts";

/** A file, or a region of one, ready to show. */
export interface Listing {
  example: Example;
  /** `closures/counter.ts` */
  name: string;
  /** Set when only this region of the file is shown. */
  region?: string;
  /** The kind of decorator that it is written for. Absent if it has none. */
  decorators?: DecoratorKind | "both";
  /** The code as shown. */
  text: string;
  /** The same, highlighted: what goes inside `<pre><code>`. */
  html: string;
  /** Whether `ListingData.standalone` holds more than is shown. */
  copiesMore: boolean;
  /** Why the editor cannot run the file, if it cannot. */
  whyNotEditable?: string;
  /** Where the file's `ListingData` is published. */
  dataUrl: string;
  /** For a recipe or a short form, where its standalone copy is published. */
  downloadUrl?: string;
  /** In a short form's published file, how many lines stand above its helpers. */
  linesAboveHelpers?: number;
}

/** What a page fetches about a file on first use, as JSON. */
export interface ListingData extends Example {
  /** The whole file with its helpers inlined: what the copy button gives. */
  standalone: string;
  /** The type for each `<span data-hover="index">` in the file's listings. */
  hovers: string[];
  /** The packages that the editor downloads for it. */
  packages: PackageIds;
}

/** A transcript, with the way that its run ended. */
export interface Result extends Transcript {
  kind: "output" | "uncaught" | "failed-test" | "type-error";
  /** Equal for two results of one example exactly if they behaved alike. */
  behaviour: string;
}

/** One line of output, read as a ratio. */
export interface Bar {
  label: string;
  value: number;
  /** The ratio as it was printed: `1.23×`. */
  text: string;
}

interface Captioned {
  /** HTML, or an empty string. */
  caption: string;
}

/** From `!example`, `!predict`, `!chart` and `!source`. */
export interface CodeFigure extends Captioned {
  kind: "code";
  listing: Listing;
  /** Absent for `!source`. */
  result?: Result;
  /** For a `differs` example: the run under each other compiler. */
  others: Result[];
  /** Empty but for `!chart`. */
  bars: Bar[];
  /** For `!predict`: the output is hidden until the reader asks for it. */
  isQuestion?: boolean;
}

export interface ExerciseFigure extends Captioned {
  kind: "exercise";
  /** Its folder's name. */
  name: string;
  /** What checks an attempt in a terminal. */
  command: string;
  /** HTML. */
  hint: string;
  starter: Listing;
  solution: Listing;
  /** Imports the solution; an attempt is run in that file's place. */
  checks: Listing;
  /** What the checks print for the solution. */
  result: Result;
}

export interface DiagramFigure extends Captioned {
  kind: "diagram";
  svg: string;
}

/** From `!differences`: a table of the `differs` examples in a folder. */
export interface DifferencesFigure extends Captioned {
  kind: "differences";
  /** Each row has Deno's result first, then the others, in the same order. */
  rows: { name: string; results: Result[] }[];
}

/** From `!short`: the published file of a short form, and one use. */
export interface ShortFigure extends Captioned {
  kind: "short";
  source: CodeFigure;
  use: CodeFigure;
}

/** A tab for each kind of decorator. From `!kinds`, or `!short` with a legacy twin. */
export interface TabsFigure extends Captioned {
  kind: "tabs";
  tabs: { kind: DecoratorKind; figures: CodeFigure[] }[];
  isShortForm: boolean;
}

export type Figure =
  | ShortFigure
  | TabsFigure
  | CodeFigure
  | ExerciseFigure
  | DiagramFigure
  | DifferencesFigure;
