import { ensure, runChecks, same, succeeds, thrown } from "../check.ts";
import { writeOnce } from "./solution.ts";

// A class for each check, so that one check's mistake does not fail the next.
function ticketClass() {
  class Ticket {
    @writeOnce
    accessor owner: string | undefined = undefined;

    @writeOnce
    accessor seat = 1;
  }
  return Ticket;
}

await runChecks({
  "the first assignment is stored": async () => {
    const ticket = new (ticketClass())();
    same(ticket.seat, 1, "Leave the initial value as it is.");
    await succeeds(
      () => ticket.seat = 12,
      "The initial value does not count as an assignment.",
    );
    same(ticket.seat, 12, "Store the value with target.set.call(this, value).");
  },
  "each instance has its own turn and its own value": async () => {
    const Ticket = ticketClass();
    const [first, second] = [new Ticket(), new Ticket()];
    await thrown(() => first.owner = "Ada");
    await succeeds(
      () => second.owner = "Ben",
      "The decorator runs once for the class. Keep the record by `this`.",
    );
    same(
      [first.owner, second.owner],
      ["Ada", "Ben"],
      "Keep the value in the instance, with target.set.call(this, value).",
    );
    ensure(
      await thrown(() => first.owner = "Cy"),
      "Remember every instance that was assigned to, not only the last.",
    );
  },
  "the second throws a TypeError with the name, and is not stored":
    async () => {
      const ticket = new (ticketClass())();
      await thrown(() => ticket.owner = "Ada");
      const error = await thrown(() => ticket.owner = "Ben");
      ensure(error instanceof TypeError, "Throw a TypeError from set.");
      ensure(
        error.message.includes("owner"),
        "Put String(context.name) in the message.",
      );
      same(ticket.owner, "Ada", "Refuse the value before you store it.");
    },
  "any value counts as the one assignment": async () => {
    for (const value of [undefined, ""]) {
      const ticket = new (ticketClass())();
      await thrown(() => ticket.owner = value);
      ensure(
        await thrown(() => ticket.owner = "Ben"),
        "Remember that there was an assignment. The value cannot tell you.",
      );
    }
  },
  "each accessor has its own turn": async () => {
    const ticket = new (ticketClass())();
    await thrown(() => ticket.owner = "Ada");
    await succeeds(
      () => ticket.seat = 12,
      "Create the record inside writeOnce, so that each accessor has one.",
    );
  },
});
