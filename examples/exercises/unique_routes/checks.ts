import { ensure, runChecks, same, succeeds, thrown } from "../check.ts";
import { route, routesIn } from "./solution.ts";

function define(first: [string, string], second: [string, string]) {
  class Notes {
    @route(...first)
    alpha(): void {}

    @route(...second)
    omega(): void {}
  }
  return routesIn(Notes[Symbol.metadata]).map(({ path }) => path);
}

await runChecks({
  "a repeated route is refused, with both names": async () => {
    const error = await thrown(() => define(["GET", "/a"], ["GET", "/a"]));
    ensure(error, "Throw from the decorator, as the class is defined.");
    ensure(
      /alpha/.test(String(error)) && /omega/.test(String(error)),
      "Put the names of both methods in the message.",
    );
  },
  "two verbs may share a path": async () => {
    await succeeds(
      () => define(["GET", "/b"], ["POST", "/b"]),
      "Compare the verbs as well as the paths.",
    );
  },
  "two classes may have the same route": async () => {
    await succeeds(
      () => [1, 2].map(() => define(["GET", "/c"], ["GET", "/d"])),
      "Look only in this class's metadata.",
    );
  },
  "the names of parameters make no difference": async () => {
    ensure(
      await thrown(() => define(["GET", "/:a/e/:b"], ["GET", "/:x/e/:y"])),
      "/:a/e/:b and /:x/e/:y take the same requests. Ignore every name.",
    );
  },
  "different routes are recorded as they were written": async () => {
    const advice = "Ignore only the parameter's name, and only to compare.";
    same(
      await succeeds(
        () => define(["GET", "/f/:id"], ["GET", "/f/:id/tags"]),
        advice,
      ),
      ["/f/:id", "/f/:id/tags"],
      advice,
    );
  },
});
