import { ensure, runChecks, same, succeeds, thrown } from "../check.ts";
import { Formats } from "./solution.ts";

function withTwoFormats(): Formats {
  const formats = new Formats();
  formats.register("csv")((rows) => rows.join(","));
  formats.register("json")((rows) => JSON.stringify(rows));
  return formats;
}

await runChecks({
  "a format is found by its name": async () => {
    const formats = withTwoFormats();
    same(
      [formats.render("csv", ["a", "b"]), formats.render("json", [])],
      ["a,b", "[]"],
      "Store each function in register, and call it in render.",
    );
    const advice = "Test whether the format exists, not what it returns.";
    same(await succeeds(() => formats.render("csv", []), advice), "", advice);
  },
  "two registries are separate": async () => {
    const advice =
      "Each registry has its own formats. Keep the Map in a field.";
    const first = await succeeds(withTwoFormats, advice);
    await succeeds(() => new Formats().register("csv")(() => "other"), advice);
    same(first.render("csv", ["a"]), "a", advice);
  },
  "the function comes back unchanged": () => {
    const text = (rows: string[]) => rows.join("\n");
    ensure(
      new Formats().register("text")(text) === text,
      "Return the function that you were given, not a wrapper.",
    );
  },
  "a name cannot be taken twice": async () => {
    const formats = withTwoFormats();
    const error = await thrown(() => formats.register("csv")(() => ""));
    ensure(
      error instanceof Error && error.message.includes("csv"),
      "Throw an Error that names the format, and keep the first one.",
    );
    same(formats.render("csv", ["a"]), "a", "Check before you store.");
  },
  "nor by two decorators that were both made first": async () => {
    const formats = new Formats();
    ensure(
      await thrown(() => {
        const decorators = [formats.register("csv"), formats.register("csv")];
        for (const decorate of decorators) decorate((rows) => rows.join(","));
      }),
      "The factory runs before anything is stored. Test for the name in the " +
        "decorator, where you store it.",
    );
  },
  "an unknown name lists the known ones": async () => {
    const error = await thrown(() => withTwoFormats().render("xml", []));
    ensure(
      error instanceof Error && error.message.includes("csv") &&
        error.message.includes("json"),
      "Throw an Error whose message lists the registered names.",
    );
  },
  "no name is taken from the start": async () => {
    const formats = new Formats();
    const advice = 'Every plain object has a "toString" already. Use a Map.';
    ensure(
      await thrown(() => formats.render("toString", [])),
      `An unknown name must throw. ${advice}`,
    );
    await succeeds(() => formats.register("toString")(String), advice);
  },
});
