import { deepEqual, equal } from "node:assert/strict";
import { Schedule } from "../../engine/work/schedule.ts";

Deno.test("work fills the cores, and a measurement has them to itself", async () => {
  const schedule = new Schedule();
  const cores = navigator.hardwareConcurrency;
  let running = 0;
  const work = async () => {
    running++;
    await new Promise((resolve) => setTimeout(resolve, 2));
    return running--;
  };
  const alone = [schedule.alone(work), schedule.alone(work)];
  const shared = Array.from(
    { length: cores * 2 },
    () => schedule.onCore(work).then(() => schedule.onCore(work)),
  );
  equal(Math.max(...await Promise.all(shared)), cores);
  deepEqual(await Promise.all(alone), [1, 1]);
});

Deno.test("one light job runs beside a job on every core", async () => {
  const schedule = new Schedule();
  const cores = Array(navigator.hardwareConcurrency).fill("onCore");
  const end = Promise.withResolvers();
  const started = [];
  const jobs = [...cores, "light", "light"].map((queue) =>
    schedule[queue](() => (started.push(queue), end.promise))
  );
  await new Promise((resolve) => setTimeout(resolve));
  deepEqual(started.toSorted(), ["light", ...cores]);
  end.resolve();
  await Promise.all(jobs);
});

Deno.test("urgent work passes the queue, but not a measurement", async () => {
  const schedule = new Schedule();
  const download = Promise.withResolvers();
  const queued = Array.from(
    { length: navigator.hardwareConcurrency + 1 },
    () => schedule.onCore(() => download.promise),
  );
  const urgent = () =>
    schedule.urgently(() => schedule.onCore(() => Promise.resolve("page")));
  equal(await urgent(), "page");
  download.resolve();
  await Promise.all(queued);

  const order = [];
  let page;
  await schedule.alone(async () => {
    await Promise.resolve();
    page = urgent().then((name) => order.push(name));
    await new Promise((resolve) => setTimeout(resolve, 5));
    order.push("measurement");
  });
  await page;
  deepEqual(order, ["measurement", "page"]);
});
