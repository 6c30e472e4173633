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

    constructor(readonly file: string) {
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
  "every new gives the same object": () => {
    const { Settings } = define();
    ensure(
      new Settings("a.json") === new Settings("b.json"),
      "Got two objects. Keep the first, and return it from then on.",
    );
  },
  "each class has its own instance": () => {
    const [first, second] = [define(), define()];
    ensure(
      new first.Settings("a.json") !== new second.Settings("b.json"),
      "Two classes got one object. Keep the instance inside singleton.",
    );
  },
  "the constructor runs once, with the first arguments": () => {
    const { Settings, loaded } = define();
    new Settings("a.json");
    new Settings("b.json");
    same(
      loaded,
      ["a.json"],
      "Construct only when there is no instance yet, and pass the arguments on.",
    );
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
