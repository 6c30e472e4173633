/**
 * A path or a name as one argument of a shell command. Double quotes also work in
 * Windows's shells, but leave some characters their meaning in a POSIX shell.
 */
export function shellWord(text: string): string {
  const word = text.replace(/^-/, "./-");
  if (/^[\p{L}\p{M}\p{N}_./-]+$/u.test(word)) return word;
  return /["$`\\!]/.test(word)
    ? `'${word.replaceAll("'", "'\\''")}'`
    : `"${word}"`;
}
