/** Runs `body`, and returns what it gave to that method of `console`. */
export async function captureConsole(
  method: "log" | "warn" | "error",
  body: () => unknown,
): Promise<string[]> {
  const lines: string[] = [];
  const real = console[method];
  console[method] = (line: string) => void lines.push(line);
  try {
    await body();
  } finally {
    console[method] = real;
  }
  return lines;
}
