import { deepEqual, equal, rejects } from "node:assert/strict";
import { WorkerCalls } from "../../engine/base/worker_calls.ts";
import { eventually } from "../support/wait.ts";

// Answers with the size of the call's batch, and the count of this Worker's calls.
const SCRIPT = `
let calls = 0;
onmessage = ({ data }) => {
  for (const { id, action } of data) {
    if (action === "crash") throw new Error("Broken");
    while (action === "loop");
    const answer = { batch: data.length, calls: ++calls };
    postMessage(action === "fail" ? { id, error: "Refused" } : { id, answer });
  }
};`;

function start(options = {}) {
  const url = new URL(`data:text/javascript,${encodeURIComponent(SCRIPT)}`);
  const describeCrash = (message) => `Crashed: ${message}`;
  const worker = new WorkerCalls(url, { describeCrash, ...options });
  return Object.assign(worker, { [Symbol.dispose]: () => worker.terminate() });
}

Deno.test("calls made together reach the Worker as one batch", async () => {
  using worker = start();
  deepEqual(await Promise.all([worker.call({}), worker.call({})]), [
    { batch: 2, calls: 1 },
    { batch: 2, calls: 2 },
  ]);
  deepEqual(await worker.call({}), { batch: 1, calls: 3 });
});

Deno.test("an error reply rejects its own call, and keeps the Worker", async () => {
  using worker = start();
  const [failed, next] = [worker.call({ action: "fail" }), worker.call({})];
  await rejects(failed, { message: "Refused" });
  equal((await next).calls, 2);
});

Deno.test("a crash rejects every unanswered call, and the next call starts a new Worker", async () => {
  using worker = start();
  await worker.call({});
  await Promise.all(
    [worker.call({ action: "crash" }), worker.call({})]
      .map((call) => rejects(call, { message: /^Crashed: .*Broken/ })),
  );
  equal(worker.hasAnswered, false);
  equal((await worker.call({})).calls, 1);
});

Deno.test("terminate rejects a running call and one not yet sent", async () => {
  using worker = start();
  const [answered, running] = [
    worker.call({}),
    worker.call({ action: "loop" }),
  ];
  await answered;
  const unsent = worker.call({ action: "crash" });
  worker.terminate("Stopped");
  await Promise.all(
    [running, unsent].map((call) => rejects(call, { message: "Stopped" })),
  );
  deepEqual(await worker.call({}), { batch: 1, calls: 1 });
});

Deno.test("with idleMs, an idle Worker is terminated", async () => {
  using worker = start({ idleMs: 1 });
  await worker.call({});
  equal(worker.hasAnswered, true);
  await eventually("the termination", () => !worker.hasAnswered);
  equal((await worker.call({})).calls, 1);
});
