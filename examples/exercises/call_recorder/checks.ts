import { ensure, runChecks, same, succeeds, thrown } from "../check.ts";
import { Recorder } from "./solution.ts";

const total = (price: number, quantity: number): number => price * quantity;

await runChecks({
  "run returns the result and records the arguments": () => {
    const recorder = new Recorder(total);
    same(recorder.run(4, 3), 12, "Return what the original returns.");
    recorder.run(5, 1);
    same(recorder.calls, [[4, 3], [5, 1]], "Push one array for each call.");
  },
  "two recorders keep separate records": () => {
    const [first, second] = [new Recorder(total), new Recorder(total)];
    first.run(4, 3);
    second.run(5, 1);
    same(
      [first.calls, second.calls],
      [[[4, 3]], [[5, 1]]],
      "Each recorder needs an array of its own, and a run that is tied to it.",
    );
  },
  "each call runs the original once, and is recorded": () => {
    let runs = 0;
    const recorder = new Recorder(() => ++runs);
    same([recorder.run(), recorder.run()], [1, 2], "Call it once each time.");
    same(
      recorder.calls,
      [[], []],
      "A call with no arguments is recorded as [].",
    );
  },
  "a call that throws is recorded, and still throws": async () => {
    const recorder = new Recorder((item: string) => {
      throw new RangeError(`No ${item} in stock`);
    });
    const error = await thrown(() => recorder.run("lamp"));
    ensure(error instanceof RangeError, "Let the original's error through.");
    same(recorder.calls, [["lamp"]], "Record the call before you make it.");
  },
  "run works when it is taken off its recorder": async () => {
    const recorder = new Recorder(total);
    const callback = recorder.run;
    const result = await succeeds(
      () => callback(2, 3),
      "run lost its `this`. Make it an arrow function, or bind it and keep " +
        "what bind returns.",
    );
    same(result, 6, "Return what the original returns.");
    same(recorder.calls, [[2, 3]], "Record the call on run's own recorder.");
  },
  "reset starts a new record": () => {
    const recorder = new Recorder(total);
    recorder.run(4, 3);
    recorder.run(5, 1);
    recorder.reset();
    same(recorder.calls, [], "Empty calls in reset.");
    recorder.run(1, 2);
    same(recorder.calls, [[1, 2]], "Read this.calls afresh on every call.");
  },
});
