import { ensure, runChecks, same, succeeds } from "../check.ts";
import { describe, unit } from "./solution.ts";

class Parcel {
  @unit("kg")
  weight = 2;

  @unit("cm")
  length = 40;

  label = "books";
}

/** Links a subclass's metadata to Parcel's, which Deno leaves undone. */
function inherit(_value: undefined, context: ClassFieldDecoratorContext): void {
  Object.setPrototypeOf(context.metadata, Parcel[Symbol.metadata]);
}

await runChecks({
  "each field with a unit gets a line": () => {
    same(
      describe(new Parcel()),
      ["weight: 2 kg", "length: 40 cm"],
      "Record every field's unit in context.metadata, keeping earlier ones.",
    );
  },
  "each instance shows its current values": () => {
    const [heavy, empty] = [new Parcel(), new Parcel()];
    heavy.weight = 5;
    empty.weight = 0;
    same(
      [describe(heavy), describe(empty)],
      [["weight: 5 kg", "length: 40 cm"], ["weight: 0 kg", "length: 40 cm"]],
      "Record only the unit, once for the class. Read the value in describe, " +
        "and show it even if it is 0.",
    );
  },
  "two classes keep their own units": () => {
    class Letter {
      @unit("g")
      weight = 20;
    }
    same(
      [describe(new Letter()), describe(new Parcel())[0]],
      [["weight: 20 g"], "weight: 2 kg"],
      "Keep the units in context.metadata, not in one table for all classes.",
    );
  },
  "a subclass leaves its parent alone": () => {
    class Crate extends Parcel {
      @unit("l")
      @inherit
      volume = 90;
    }
    ensure(
      describe(new Crate()).includes("volume: 90 l"),
      "A subclass must report the units of its own fields.",
    );
    // With a volume of its own, so that a leaked unit has a field to show on.
    same(
      describe(Object.assign(new Parcel(), { volume: 3 })),
      ["weight: 2 kg", "length: 40 cm"],
      "A subclass's metadata inherits from its parent's, so what you find " +
        "there may be the parent's. Copy it, then add.",
    );
  },
  "another decorator's notes are not units": () => {
    const reviewed = (_value: undefined, { metadata }: DecoratorContext) => {
      metadata.label = "reviewed";
    };
    class Tube {
      @unit("cm")
      length = 60;

      @reviewed
      label = "maps";
    }
    same(
      describe(new Tube()),
      ["length: 60 cm"],
      "Every decorator shares context.metadata. Use one key of your own in it.",
    );
  },
  "an undecorated object has no lines": async () => {
    const advice = "Allow for a class that has no metadata at all.";
    same(await succeeds(() => describe({ weight: 2 }), advice), [], advice);
  },
});
