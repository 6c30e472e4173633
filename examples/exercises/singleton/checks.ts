import { ensure, runChecks, same, succeeds, thrown } from "../check.ts";
import { singleton } from "./solution.ts";

function define() {
  const loaded: string[] = [];

  @singleton
  class Settings {
    static format = "json";

    static describe(): string {
      return "settings";
    }

    constructor(readonly file = "default.json", readonly retries = 0) {
      if (file === "") throw new Error("No file.");
      loaded.push(file);
    }
  }

  return { Settings, loaded };
}

await runChecks({
  "nothing is constructed before the first new": async () => {
    const advice = "Construct when `new` is used, not in the decorator's body.";
    same((await succeeds(define, advice)).loaded, [], advice);
  },
  "the same arguments give the same object": async () => {
    const { Settings } = define();
    const [first, second] = await succeeds(
      () => [new Settings("a.json", NaN), new Settings("a.json", NaN)],
      "Compare the arguments one by one, with Object.is.",
    );
    ensure(
      first === second,
      "Got two objects. Keep the first, and return it from then on.",
    );
  },
  "each class has its own instance": () => {
    const [first, second] = [define(), define()];
    ensure(
      new first.Settings("a.json") !== new second.Settings("a.json"),
      "Two classes got one object. Keep the instance inside singleton.",
    );
  },
  "the constructor runs once, with the first arguments": () => {
    const { Settings, loaded } = define();
    new Settings("a.json");
    new Settings("a.json");
    same(
      loaded,
      ["a.json"],
      "Construct only when there is no instance yet, and pass the arguments on.",
    );
  },
  "a new with no arguments gives the first instance": async () => {
    const { Settings } = define();
    const first = new Settings("a.json");
    const advice = "With no arguments, return the instance that you have.";
    ensure(await succeeds(() => new Settings(), advice) === first, advice);
  },
  "other arguments are refused": async () => {
    const { Settings } = define();
    const first = new Settings("a.json", 3);
    const others: ConstructorParameters<typeof Settings>[] = [
      ["b.json", 3],
      ["a.json", 4],
      ["a.json"],
    ];
    for (const args of others) {
      ensure(
        await thrown(() => new Settings(...args)) instanceof TypeError,
        `The instance was made with (a.json, 3), so (${args.join(", ")}) ` +
          "must throw a TypeError.",
      );
    }
    const advice = "A refused `new` must leave the first arguments in place.";
    const again = await succeeds(() => new Settings("a.json", 3), advice);
    ensure(again === first, advice);
  },
  "a failed construction is not remembered": async () => {
    const { Settings } = define();
    const error = await thrown(() => new Settings(""));
    same(error, new Error("No file."), "Let the constructor's error through.");
    const advice = "Note the instance only after the constructor has returned.";
    const { file } = await succeeds(() => new Settings("a.json"), advice);
    same(file, "a.json", advice);
  },
  "the class keeps its name, statics and instanceof": () => {
    const { Settings } = define();
    same(
      [
        Settings.name,
        Settings.format,
        Settings.describe?.(),
        new Settings("a") instanceof Settings,
      ],
      ["Settings", "json", "settings", true],
      "A Proxy keeps them all. A subclass needs its name set, and " +
        "Object.assign does not copy static methods.",
    );
  },
});
