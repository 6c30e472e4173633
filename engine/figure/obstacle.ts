import type { Example } from "../example/example.ts";

/** Why an example cannot run in a browser, or `undefined` if it can. */
export function obstacle(
  { language, words, files }: Example,
): string | undefined {
  if (language === "py") return "needs Python";
  if (words.includes("type-error")) return "needs a type checker";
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
