import type { Example } from "../example/example.ts";

/** The one package that the editor ships. */
export const REFLECT_METADATA = /^(npm:)?reflect-metadata(@0\.2[\d.]*)?$/;

/** Why an example cannot run in a browser, or `undefined` if it can. */
export function obstacle(
  { language, words, files }: Example,
): string | undefined {
  if (language === "py") return "needs Python";
  if (words.includes("test")) return "needs deno test";
  if (words.includes("benchmark")) return "needs a precise clock";
  if (words.includes("files")) return "needs files";

  const code = Object.values(files).join("\n")
    .replace(/^\s*(\/\/|\/?\*).*|\s\/\/ .*/gm, "");
  const missing = [...code.matchAll(IMPORT)]
    .find(([, specifier]) => !REFLECT_METADATA.test(specifier))?.[1];
  const api = missing?.replace(/^npm:(@?[^@]+).*/, "$1") ??
    HOST_API.exec(code)?.[0];
  return api && `needs ${api}`;
}

const IMPORT = /(?:from|import)[\s(]*["']((?:node|npm):[^"'\s]+)/g;

const HOST_API =
  /(?<![\w$.])(?:Deno\.\w+|Buffer\.\w+|setImmediate(?=\()|process\.(?:argv|cwd|env|exit\w*|hrtime|memoryUsage|nextTick|on|once|std\w+)\b)/;
