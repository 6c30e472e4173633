/** What a test runner reported. */
export interface Tally {
  passed: number;
  skipped: number;
  /** Each failed test's name, and the first lines of what it said. */
  failures: string[];
}

const QUOTED_LINES = 8;
const RESULT = /^ *(ok|not ok) \d+ - (.*)\n((?: +---\n[^]*?^ +\.\.\.\n)?)/gm;

/** Reads the Test Anything Protocol, which both Deno and Node can report in. */
export function readTap(report: string): Tally {
  const tally: Tally = { passed: 0, skipped: 0, failures: [] };
  for (const [, status, name, notes] of report.matchAll(RESULT)) {
    if (/(?<!\\)# (SKIP|TODO)\b/.test(name)) tally.skipped++;
    else if (status === "ok") tally.passed++;
    else {
      const lines = reason(notes).split("\n").filter((line) => line.trim())
        .slice(0, QUOTED_LINES).map((line) => `  ${line.trim()}`);
      tally.failures.push([name, ...lines].join("\n"));
    }
  }
  return tally;
}

/** Deno's notes are one line of JSON, and Node's are YAML. */
function reason(notes: string): string {
  const json = /^ +\{"message":("(?:[^"\\]|\\.)*")/m.exec(notes)?.[1];
  if (json) return JSON.parse(json).replace(/^ +at .*/gm, "");
  return /^ +error: (?:\|-?\n)?([^]*?)^ +code:/m.exec(notes)?.[1] ?? "";
}
