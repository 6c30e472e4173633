import { ensure, printed, runChecks, same, thrown } from "../check.ts";
import { forwarding } from "../forwarding.ts";
import { timed } from "./solution.ts";

const WORK_MS = 20;
// Allows for rounding, and for clocks that tick in whole milliseconds.
const SLACK_MS = 3;

function buildReport(): void {
  const end = performance.now() + WORK_MS;
  while (performance.now() < end);
}

function timeIn(line: string, name: string): number {
  const match = /(\d+(?:[.,]\d+)?) ?(?:ms|milliseconds)/.exec(line);
  ensure(
    match && line.includes(name),
    `Print a line like "${name} took 12.3 ms", not "${line}". ` +
      "The name is in fn.name.",
  );
  return Number(match[1].replace(",", "."));
}

async function reportedTime(call: () => void): Promise<number> {
  const lines = await printed(call);
  same(lines.length, 1, "Print one line for each call, with console.log.");
  return timeIn(lines[0], "buildReport");
}

await runChecks({
  "it prints the name and how long the call took": async () => {
    ensure(
      await reportedTime(timed(buildReport)) >= WORK_MS - SLACK_MS,
      "The time is too short. Read the clock before the call and after it, " +
        "and print the difference in milliseconds.",
    );
  },
  "each call is timed from its own start": async () => {
    const build = timed(buildReport);
    for (let call = 1; call <= 4; call++) {
      const start = performance.now();
      const reported = await reportedTime(build);
      ensure(
        reported <= performance.now() - start + SLACK_MS,
        "The time is too long. Read the start time inside the wrapper: the " +
          "decorator's own body runs only once.",
      );
    }
  },
  "a call that throws is timed too": async () => {
    const fail = timed(function saveReport() {
      buildReport();
      throw new Error("Disk full");
    });
    const lines = await printed(() => thrown(fail));
    const advice = "Read the clock and print the line in a finally block.";
    ensure(lines.length === 1, `Expected one line. ${advice}`);
    ensure(timeIn(lines[0], "saveReport") >= WORK_MS - SLACK_MS, advice);
  },
  ...forwarding(timed),
  "a call inside another leaves the outer one's time alone": async () => {
    const build: (parts: number) => void = timed(function buildParts(parts) {
      if (parts === 0) return;
      buildReport();
      build(parts - 1);
    });
    const lines = await printed(() => build(2));
    same(lines.length, 3, "Print a line for each call, inner ones too.");
    ensure(
      timeIn(lines[2], "buildParts") >= 2 * WORK_MS - SLACK_MS,
      "The inner call overwrote the outer one's start time. Declare that " +
        "variable inside the wrapper, so that each call has its own.",
    );
  },
});
