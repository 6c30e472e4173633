import { deepEqual } from "node:assert/strict";
import { setTimeout } from "node:timers/promises";
import { LazySite } from "../../cli/serve/lazy_site.ts";
import { Schedule } from "../../engine/work/schedule.ts";

Deno.test("a request goes before the background work, which waits for the page's styles", async () => {
  const chapters = ["a", "b", "c"]
    .map((name) => ({ file: `docs/${name}.md`, url: `${name}/` }));
  const started = new Set();
  const assets = Promise.withResolvers();
  const site = new LazySite({
    chapters,
    context: { schedule: new Schedule() },
    inReadingOrder: () => chapters,
    pageAssets: () => assets.promise,
    page: ({ url }) => Promise.resolve(started.add(url) && "<html>"),
    makeAll() {},
    files: () => new Map(),
    search() {},
  }, () => {});

  const background = site.makeRest(new AbortController().signal, () => {});
  await setTimeout(10);
  await site.file("b/index.html");
  assets.resolve();
  // Timers fire in the order of their deadlines, however busy the machine is.
  await setTimeout(10);
  deepEqual([...started], ["b/"]);

  await background;
  deepEqual([...started], ["b/", "a/", "c/"]);
});
