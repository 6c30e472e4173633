import { ensure, ran, runChecks, same, succeeds, thrown } from "../check.ts";
import { forwarding } from "../forwarding.ts";
import { retry } from "./solution.ts";

/** A job that fails on every run but those whose number `succeeds` accepts. */
function flaky(succeeds: (run: number) => boolean): () => number {
  let run = 0;
  return () => {
    if (succeeds(++run)) return run;
    throw new Error(`Run ${run} failed`);
  };
}

await runChecks({
  "it stops at the first success": async () => {
    const advice = "Catch the error, call again, and return the first result.";
    const job = retry(5)(flaky((run) => run >= 2));
    same(await succeeds(job, advice), 2, advice);
  },
  "it throws the last error when the attempts run out": async () => {
    for (const attempts of [3, 1]) {
      same(
        await thrown(retry(attempts)(flaky((run) => run > 10))),
        new Error(`Run ${attempts} failed`),
        `retry(${attempts}) stops at call ${attempts}, and lets that call's ` +
          "own error through.",
      );
    }
  },
  "every call has a full set of attempts": async () => {
    // The first call succeeds at its third run, the second runs out, and the
    // third needs all its attempts again.
    const job = retry(3)(flaky((run) => run === 3 || run === 9));
    const advice = "Each call needs up to three attempts. Declare the count " +
      "inside the wrapper, so that it starts again.";
    await succeeds(job, advice);
    same(await thrown(job), new Error("Run 6 failed"), advice);
    await succeeds(job, advice);
  },
  "a call inside another has its own count": async () => {
    let runs = 0;
    const copy: (isFolder: boolean) => void = retry(3)((isFolder) => {
      if (!isFolder || ++runs > 10) return;
      copy(false);
      throw new Error("Disk full");
    });
    await thrown(() => copy(true));
    ran(
      "The outer call's original",
      runs,
      3,
      "The inner call changed the outer one's count. Declare it inside the " +
        "wrapper: setting it back there is not enough.",
    );
  },
  "every attempt gets the receiver and the arguments": async () => {
    const seen: unknown[] = [];
    const mailer = {
      send: retry(3)(function (this: unknown, ...to: string[]): void {
        seen.push([this === mailer ? "mailer" : "another this", ...to]);
        throw new Error("No connection");
      }),
    };
    await thrown(() => mailer.send("ada", "bo"));
    same(
      seen,
      Array(3).fill(["mailer", "ada", "bo"]),
      "Make every attempt, the last one too, with fn.apply(this, args) in a " +
        "`function`.",
    );
  },
  "the factory refuses fewer than one attempt": async () => {
    for (const attempts of [0, -1]) {
      ensure(
        await thrown(() => retry(attempts)) instanceof RangeError,
        `retry(${attempts}) must throw a RangeError at once, before it is applied.`,
      );
    }
  },
  ...forwarding((fn) => retry(2)(fn)),
});
