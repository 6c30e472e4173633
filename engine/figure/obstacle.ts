import type { Example } from "../example/example.ts";
import { packagesOf } from "../example/packages.ts";

/** The one package that the editor ships. */
export const REFLECT_METADATA = /^(npm:)?reflect-metadata(@0\.2[\d.]*)?$/;

/** Why an example cannot run in a browser, or `undefined` if it can. */
export function obstacle(example: Example): string | undefined {
  const { language, words, files } = example;
  if (language === "py") return "needs Python";
  const missing = packagesOf(example)
    .find(({ name, version }) => !REFLECT_METADATA.test(`${name}@${version}`));
  if (missing) return `needs ${missing.name}`;
  if (words.includes("test")) return "needs deno test";
  if (words.includes("benchmark")) return "needs a precise clock";
  if (words.includes("files")) return "needs files";

  const code = Object.values(files).join("\n")
    .replace(/^\s*(\/\/|\/?\*).*|\s\/\/ .*/gm, "");
  const builtIn = /(?:from|import)[\s(]*["'](node:[\w/]+)/.exec(code)?.[1];
  const api = builtIn ?? HOST_API.exec(code)?.[0];
  return api && `needs ${api}`;
}

const HOST_API =
  /(?<![\w$.])(?:Deno\.\w+|Buffer\.\w+|setImmediate(?=\()|process\.(?:argv|cwd|env|exit\w*|hrtime|memoryUsage|nextTick|on|once|std\w+)\b)/;
