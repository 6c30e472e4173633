const CHANGES_GLOBALS = /\bdeclare\s+(?:global|module)\b|^\/\/\/\s*<reference/m;

/** Whether a file may change the types that files which do not import it see. */
export function declaresGlobals(path: string, text: string): boolean {
  return /\.d\.[cm]?ts$/.test(path) || CHANGES_GLOBALS.test(text);
}
