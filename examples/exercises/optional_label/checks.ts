import { printed, runChecks, same, succeeds } from "../check.ts";
import { forwarding } from "../forwarding.ts";
import { log } from "./solution.ts";

function load(): void {
  console.log("loading");
}

function send(): void {}

await runChecks({
  '@log("db") prints the label': async () => {
    class Store {
      @log("db")
      save(): void {}
    }
    same(
      await printed(() => new Store().save()),
      ["[db] calling save"],
      "Given a string, return a decorator that puts it in brackets.",
    );
  },
  "@log prints no label": async () => {
    class Store {
      @log
      save(): void {}
    }
    same(
      await printed(() => new Store().save()),
      ["calling save"],
      "When the first argument is a function, return its wrapper. The " +
        "second argument is then the context, not a label.",
    );
  },
  "@log() prints no label": async () => {
    class Store {
      @log()
      save(): void {}
    }
    same(
      await printed(() => new Store().save()),
      ["calling save"],
      "Leave out the brackets when the label is undefined.",
    );
  },
  "by hand, the line comes before every call": async () => {
    const wrappers = await succeeds(
      () => [log(load), log()(load)],
      "By hand there is no context. Take the name from fn.name.",
    );
    for (const wrapper of wrappers) {
      same(
        await printed(() => [wrapper(), wrapper()]),
        ["calling load", "loading", "calling load", "loading"],
        "Print in the wrapper, and then call the original.",
      );
    }
  },
  "each decorated function keeps its own label": async () => {
    const wrappers = [log("db")(send), log(send), log("api")(send)];
    same(
      await printed(() => wrappers.forEach((wrapper) => wrapper())),
      ["[db] calling send", "calling send", "[api] calling send"],
      "Handle a function in first place, and keep the label inside log.",
    );
  },
  ...forwarding((fn) => log("db")(fn), "with a label"),
  ...forwarding((fn) => log(fn), "with a bare log"),
});
