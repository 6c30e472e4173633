import jsTokens from "../deps/js_tokens.ts";

const PYTHON_TOKEN =
  /#.*|("""|''')(?:\\[^]|[^\\])*?\1|(["'])(?:\\[^]|[^\\\n])*?\2|[^#"']+|[^]/g;

/**
 * The lines of a script or a Python file that start inside a string, counted from
 * 0. What looks like a comment there is the program's own text.
 */
export function linesInStrings(text: string, file: string): Set<number> {
  const lines = new Set<number>();
  let line = 0;
  for (const [token, isString] of tokensOf(text, file)) {
    for (let breaks = token.split("\n").length - 1; breaks > 0; breaks--) {
      line++;
      if (isString) lines.add(line);
    }
  }
  return lines;
}

function tokensOf(text: string, file: string): [string, boolean][] {
  if (/\.pyi?$/i.test(file)) {
    return [...text.matchAll(PYTHON_TOKEN)]
      .map(([token, long, short]) => [token, Boolean(long ?? short)]);
  }
  if (!/\.[cm]?[jt]sx?$/i.test(file) || !/`|\\\n/.test(text)) return [];
  return [...jsTokens(text, { jsx: /x$/i.test(file) })]
    .map(({ type, value }) => [value, /Template|StringLiteral/.test(type)]);
}
