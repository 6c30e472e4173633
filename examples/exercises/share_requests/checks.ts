import { ran, runChecks, same, thrown } from "../check.ts";
import { ensureHandled, failSoon } from "../rejection.ts";
import { shared } from "./solution.ts";

const pause = () => new Promise((resolve) => setTimeout(resolve));

/** A request for "/slow" lasts until `finish` is called. */
function server(name = "body") {
  const requests: unknown[] = [];
  const slow = Promise.withResolvers<void>();
  const load = shared((path: unknown): Promise<string> => {
    requests.push(path);
    if (path === "/broken") return failSoon(new Error("Server error"));
    return (path === "/slow" ? slow.promise : pause())
      .then(() => `${name} of ${path}`);
  });
  return { load, requests, finish: slow.resolve };
}

await runChecks({
  "overlapping calls make one request": async () => {
    const { load, requests } = server();
    const bodies = await Promise.all([load("/a"), load("/a")]);
    same(bodies, ["body of /a", "body of /a"], "Give each caller the result.");
    same(requests, ["/a"], "Store the promise itself, before any await.");
  },
  "two functions do not share requests": async () => {
    const [live, backup] = [server("live copy"), server("backup")];
    same(
      await Promise.all([live.load("/b"), backup.load("/b")]),
      ["live copy of /b", "backup of /b"],
      "Create the Map inside shared, not at the top of the file.",
    );
  },
  "each argument has its own request": async () => {
    const { load, requests } = server();
    const bodies = await Promise.all([load("/a"), load("/b"), load("/a")]);
    const advice = "Keep one promise for each argument, in a Map.";
    same(requests, ["/a", "/b"], advice);
    same(bodies, ["body of /a", "body of /b", "body of /a"], advice);
  },
  "arguments that only look alike are not shared": async () => {
    const { load, requests } = server();
    const queries = [1, "1", { page: 1 }, { page: 2 }];
    await Promise.all(queries.map((query) => load(query)));
    same(requests, queries, "Use the argument itself as the key of a Map.");
  },
  "a request is shared for as long as it lasts": async () => {
    const { load, requests, finish } = server();
    const first = load("/slow");
    await load("/a");
    await pause();
    const second = load("/slow");
    finish();
    await Promise.all([first, second]);
    same(
      requests,
      ["/slow", "/a"],
      "Delete an entry when its own promise settles, and no sooner.",
    );
  },
  "a later call makes a new request": async () => {
    const { load, requests } = server();
    await load("/a");
    await load("/a");
    same(requests, ["/a", "/a"], "Delete the promise once it has settled.");
  },
  "a failure reaches every caller and is forgotten": async () => {
    const { load, requests } = server();
    const fail = () => thrown(() => load("/broken"));
    const errors = await Promise.all([fail(), fail()]);
    await fail();
    await ensureHandled();
    const error = new Error("Server error");
    same(errors, [error, error], "Let the rejection through.");
    ran(
      "The original",
      requests.length,
      2,
      "Delete the promise when it rejects, too.",
    );
  },
});
