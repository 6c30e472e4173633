import { posix } from "node:path";
import { type SiteFiles, toUrl } from "../base/urls.ts";
import type { Hover } from "../check/analysis.ts";
import { type Example, exampleName } from "../example/example.ts";
import { type ShownLine, shownLines } from "../example/regions.ts";
import type { ExampleRunner } from "../run/example_runner.ts";
import {
  HELPERS_DIVIDER,
  RECIPES_FOLDER,
  snippetFiles,
} from "../snippets/recipes.ts";
import { cachedStandalone } from "../snippets/standalone.ts";
import { kindOf } from "./decorator_kinds.ts";
import type { Listing, ListingData } from "./figure.ts";
import { highlight } from "./highlight.ts";
import { browserPackagesOf, whyNotEditable } from "./editable.ts";
import {
  type IsPublic,
  privateImport,
  publicCopy,
  publicHovers,
} from "./public_source.ts";
import type { Mark } from "./shiki.ts";

/** The files that listings add to, and which source those files may hold. */
interface Site {
  files: SiteFiles;
  isPublic: IsPublic;
}

/** Highlights a file or a region, and adds what its page may fetch to `files`. */
export async function makeListing(
  examples: ExampleRunner,
  { files, isPublic }: Site,
  example: Example,
  region?: string,
): Promise<Listing> {
  const { context } = examples;
  const { path, language } = example;
  const [{ text, html, types }, standalone] = await Promise.all([
    highlighted(examples, example, isPublic, region),
    publicCopy(context, example, isPublic),
  ]);

  const dataPath = `unwrapped/data/${path}.json`;
  // The lock is large, and the editor needs only the packages' ids. It cannot run
  // an example with `resolved` imports, so their source is not published either.
  const { words, config, resolved } = example;
  const withheld = privateImport(example, isPublic);
  const shared = resolved || withheld
    ? { [path]: example.files[path] }
    : example.files;
  const published = { path, language, words, files: shared, config };
  const data: ListingData = {
    ...published,
    standalone,
    hovers: types,
    packages: browserPackagesOf(example),
  };
  files.set(dataPath, JSON.stringify(data));
  const isSnippet = path.startsWith(RECIPES_FOLDER) &&
    snippetFiles(context.root).includes(path);
  if (isSnippet) files.set(snippetPath(path), standalone);

  return {
    example,
    name: exampleName(path),
    region,
    decorators: kindOf(example),
    text,
    html,
    copiesMore: standalone.trimEnd() !== text,
    whyNotEditable: whyNotEditable(example) ??
      (withheld && `needs ${withheld}, which is not published`),
    dataUrl: toUrl(dataPath),
    downloadUrl: isSnippet ? toUrl(snippetPath(path)) : undefined,
  };
}

/** As `makeListing`, but shows a short form as published, with its helpers. */
export async function makeSnippetListing(
  examples: ExampleRunner,
  { files, isPublic }: Site,
  example: Example,
): Promise<Listing> {
  if (
    Object.keys(example.files).length === 1 || privateImport(example, isPublic)
  ) {
    return makeListing(examples, { files, isPublic }, example);
  }
  // The source is checked first, so that a type error names a line of the source.
  const [, standalone] = await Promise.all([
    examples.check(example),
    cachedStandalone(examples.context, example),
  ]);
  const { text, html, types } = await highlighted(
    examples,
    withPublishedText(example, standalone),
    isPublic,
  );
  const path = snippetPath(example.path);
  const { language, words } = example;
  const published = { path, language, words, files: { [path]: standalone } };
  const data: ListingData = {
    ...published,
    standalone,
    hovers: types,
    packages: browserPackagesOf(example),
  };
  const dataPath = `unwrapped/data/${path}.json`;
  files.set(dataPath, JSON.stringify(data)).set(path, standalone);

  const divider = text.split("\n").indexOf(HELPERS_DIVIDER);
  return {
    example: published,
    name: path,
    text,
    html,
    copiesMore: false,
    dataUrl: toUrl(dataPath),
    downloadUrl: toUrl(path),
    linesAboveHelpers: divider === -1 ? undefined : divider,
  };
}

/**
 * The published text as an example to check. It needs a path of its own, since one
 * program may hold the source too, and the same folder, for any import that stays.
 */
function withPublishedText(example: Example, text: string): Example {
  const { files, resolved } = example;
  const path = example.path.replace(/\.ts$/, ".published.ts");
  return {
    ...example,
    path,
    files: { [path]: text, ...files },
    resolved: resolved && { ...resolved, [path]: resolved[example.path] ?? {} },
  };
}

/** The code that a page shows, and the types that its hovers refer to by index. */
async function highlighted(
  examples: ExampleRunner,
  example: Example,
  isPublic: IsPublic,
  region?: string,
): Promise<{ text: string; html: string; types: string[] }> {
  const { path, language } = example;
  const lines = shownLines(example.files[path], path, region);
  const text = lines.map((line) => line.text).join("\n");
  const analysis = await examples.check(example);
  const hovers = publicHovers(analysis.hovers, example, isPublic);
  const types = [...new Set(hovers.map((hover) => hover.text))];
  const html = await highlight(
    examples.context,
    text,
    posix.basename(path) === ".swcrc" ? "json" : language,
    marks(lines, hovers, types),
  );
  return { text, html, types };
}

/** Where the standalone copy of a recipe or a short form is published. */
export function snippetPath(file: string): string {
  return `snippets/${posix.relative(RECIPES_FOLDER, file)}`;
}

/** Moves hovers from their places in the file to their places on the page. */
function marks(lines: ShownLine[], hovers: Hover[], types: string[]): Mark[] {
  const indexes = new Map(types.map((type, index) => [type, index]));
  const found: Mark[] = [];
  let next = 0;
  let lineStart = 0;
  lines.forEach(({ text, offset }, line) => {
    for (; hovers[next]?.offset < offset + text.length; next++) {
      const hover = hovers[next];
      const character = hover.offset - offset;
      if (character < 0) continue;
      found.push({
        line,
        character,
        start: lineStart + character,
        length: hover.length,
        index: indexes.get(hover.text)!,
      });
    }
    lineStart += text.length + 1;
  });
  return found;
}
