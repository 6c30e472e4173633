import { deepEqual } from "node:assert/strict";
import { installRecorder } from "../../browser/stepper/recorder.ts";
import { compile } from "./support.ts";

Deno.test("the program's clocks leave out the time that steps take", () => {
  const originals = [performance.now, Date.now, Proxy, Proxy.revocable];
  let time = 0;
  performance.now = Date.now = () => time;
  try {
    installRecorder({ printed: () => 0, step: () => time += 100 });
    const read = eval(
      compile(
        "main.ts",
        `function read() {
          const start = [performance.now(), Date.now()];
          time += 5;
          return [start[0], performance.now() - start[0], Date.now() - start[1]];
        }`,
        [],
        true,
      ).replace("export {};", "read"),
    );
    // Between calls they catch up with the real time, by which timers fire.
    const later = time += 1000;
    deepEqual(read(), [later, 5, 5]);
  } finally {
    [performance.now, Date.now, globalThis.Proxy] = originals;
    Proxy.revocable = originals[3];
  }
});
