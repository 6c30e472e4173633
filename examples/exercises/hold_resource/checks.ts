import { ensure, runChecks, same, thrown } from "../check.ts";
import { ensureHandled, failSoon } from "../rejection.ts";
import { holding } from "./solution.ts";

function lock() {
  const events: string[] = [];
  let locks = 0;
  const locked = holding(() => {
    const number = ++locks;
    events.push(`lock ${number}`);
    return { [Symbol.dispose]: () => events.push(`unlock ${number}`) };
  });
  return { events, locked };
}

const pause = () => new Promise((resolve) => setTimeout(resolve));

await runChecks({
  "decorating acquires nothing": () => {
    const { events, locked } = lock();
    locked(pause);
    same(events, [], "Call acquire inside the wrapper.");
  },
  "each call holds a resource until it has finished": async () => {
    const { events, locked } = lock();
    const save = locked(async () => {
      await pause();
      events.push("save");
    });
    await save();
    await save();
    same(
      events,
      ["lock 1", "save", "unlock 1", "lock 2", "save", "unlock 2"],
      "Acquire with `using` inside the wrapper, and write `return await`.",
    );
  },
  "calls that overlap each release their own": async () => {
    const { events, locked } = lock();
    const save = locked((saved: Promise<unknown>) => saved);
    const slowly = Promise.withResolvers<void>();
    const calls = [save(pause()), save(slowly.promise)];
    await calls[0];
    const meanwhile = [...events];
    slowly.resolve();
    await calls[1];
    const advice = "Declare the resource inside the wrapper, so that each " +
      "call has its own variable.";
    same(meanwhile, ["lock 1", "lock 2", "unlock 1"], advice);
    same(events, [...meanwhile, "unlock 2"], advice);
  },
  "a failed call releases it too": async () => {
    const { events, locked } = lock();
    const error = new Error("Disk full");
    const caught = await thrown(locked(() => failSoon(error)));
    await ensureHandled();
    ensure(caught === error, "Let the original's error through.");
    same(events, ["lock 1", "unlock 1"], "`using` releases on every way out.");
  },
  "the receiver, arguments and result get through": async () => {
    const receivers: unknown[] = [];
    const account = {
      deposit: lock().locked(function (this: unknown, ...amounts: number[]) {
        receivers.push(this);
        return Promise.resolve(amounts);
      }),
    };
    const advice =
      "Use an `async function` that returns await fn.apply(this, args).";
    same(await account.deposit(30, 5), [30, 5], advice);
    ensure(
      receivers[0] === account,
      `The original lost its \`this\`. ${advice}`,
    );
  },
});
