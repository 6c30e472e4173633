import { posix } from "node:path";
import { type Problem, ProblemError } from "../base/problem.ts";
import { nearest } from "../base/suggest.ts";
import { WEB_ADDRESS } from "../base/urls.ts";
import { isMap, isScalar, isSeq, parseDocument } from "../deps/yaml.ts";
import { lineAt } from "../files/text.ts";

export interface FrontMatter {
  title?: string;
  description?: string;
  order?: number;
  part?: string;
  /** Only ever a spelling of false. */
  numbered?: string;
  search?: string;
  lang?: string;
  logo?: string;
  icon?: string;
  repository?: string;
  draft?: boolean;
  /** Paths in the root whose source the site may hold, each with its line. */
  publish?: { path: string; line: number }[];
}

export const IMAGE = /\.(?:avif|gif|ico|jpe?g|png|svg|webp)$/i;

const RELATIVE_IMAGE = new RegExp(`^[^/].*${IMAGE.source}`, "i");

/**
 * Keys that other tools use too. A value that does not match the pattern is
 * ignored, as another tool's.
 */
const SHARED_KEYS = new Map([
  ["part", /./],
  ["numbered", /^(?:false|no|off)$/i],
  ["search", /./],
  ["lang", /^[a-z]{2,3}(?:[-_][a-z\d]+)*$/i],
  ["logo", RELATIVE_IMAGE],
  ["icon", RELATIVE_IMAGE],
  ["repository", WEB_ADDRESS],
]);

const KEYS = ["title", "description", "order", "draft"];
const TRUE = /^(?:true|yes|on)$/i;
const BOOLEAN = /^(?:true|yes|on|false|no|off)$/i;
const BLOCK = /^---\n((?:.*\n)*?)---\n/;

/**
 * A chapter's front matter and its body. The body has blank lines where the
 * front matter was, so that its line numbers are the file's.
 */
export function splitFrontMatter(
  text: string,
  file: string,
): FrontMatter & { body: string } {
  const [block, yaml] = BLOCK.exec(text) ?? [];
  if (block === undefined) {
    if (!/^---\n\w+:/.test(text)) return { body: text };
    throw new ProblemError({
      file,
      line: 1,
      message: "The front matter is never closed.",
      remedy: "End it with a line of three hyphens.",
    });
  }
  const body = block.replace(/[^\n]/g, "") + text.slice(block.length);
  return { ...parse(yaml, file), body };
}

function parse(yaml: string, file: string): FrontMatter {
  const problems: Problem[] = [];
  const lineOf = (offset: number): number =>
    lineAt(yaml, Math.min(offset, yaml.length - 1)) + 1;
  const report = (offset: number, message: string, remedy: string): void => {
    problems.push({ file, line: lineOf(offset), message, remedy });
  };
  const data: FrontMatter = {};
  // "failsafe" keeps every value as it was typed: a title may be `1.10`.
  const { contents, errors: [error] } = parseDocument(yaml, {
    prettyErrors: false,
    schema: "failsafe",
  });
  const form =
    'Write one "key: value" a line, and quote a value that has ": " in it or starts with a symbol.';

  if (error) {
    report(
      error.pos[0],
      `The front matter is not valid YAML: ${error.message}.`,
      form,
    );
  } else if (isMap(contents)) {
    for (const { key, value } of contents.items) {
      const name = String(key);
      const offset = key?.range[0] ?? 0;
      const text = isScalar(value) ? String(value.value).trim() : "";
      if (SHARED_KEYS.has(name)) {
        if (SHARED_KEYS.get(name)!.test(text)) {
          Object.assign(data, { [name]: text });
        }
      } else if (name === "publish") {
        // `publish: true` is another tool's.
        data.publish = (isSeq(value) ? value.items : [value]).map(String)
          .filter((path) => path !== "" && !BOOLEAN.test(path))
          .map((path) => ({
            path: posix.join(".", path, "."),
            line: lineOf(offset),
          }));
      } else if (!KEYS.includes(name)) {
        const meant = slipFor(name, text);
        if (!meant || contents.items.some(({ key }) => `${key}` === meant)) {
          continue;
        }
        report(
          offset,
          `Unknown key "${name}".`,
          `Did you mean "${meant}"? If it is another tool's key, set "${meant}" as well.`,
        );
      } else if (text === "") {
        report(offset, `"${name}" must have one plain value.`, form);
      } else if (name === "draft") {
        data.draft = TRUE.test(text);
        if (BOOLEAN.test(text)) continue;
        report(
          offset,
          `"draft" must be true or false, not "${text}".`,
          'Write "draft: true" to leave the page out.',
        );
      } else if (name !== "order") {
        data[name as "title" | "description"] = text;
      } else if (Number.isFinite(Number(text))) data.order = Number(text);
      else {
        report(
          offset,
          `"order" must be a number, not "${text}".`,
          'Write, say, "order: 3".',
        );
      }
    }
  } else if (contents) report(0, "The front matter has no keys.", form);

  if (problems.length > 0) throw new ProblemError(...problems);
  return data;
}

/**
 * The key that `name` is a misspelling of, if any. Another tool's `folder` or
 * `border` is not taken for `order`.
 */
function slipFor(name: string, value: string): string | undefined {
  const near = nearest(name, KEYS);
  const fits = near === "order"
    ? /^-?[\d.]+$/.test(value)
    : near === "draft"
    ? TRUE.test(value)
    : value !== "";
  return fits && near?.[0] === name[0].toLowerCase() ? near : undefined;
}
