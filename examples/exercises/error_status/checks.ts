import { runChecks, same, succeeds } from "../check.ts";
import { answers, catchErrors } from "./solution.ts";

@answers(404)
class NotFound extends Error {}

class NoSuchNote extends NotFound {}

@answers(410)
class Deleted extends NotFound {}

async function answerTo(error: unknown): Promise<unknown[]> {
  const app = catchErrors(() => Promise.reject(error));
  const response = await app(new Request("http://localhost/"));
  return [response.status, (await response.json()).error];
}

await runChecks({
  "a marked error gives its status and its message": async () => {
    same(
      await answerTo(new NotFound("No such tag")),
      [404, "No such tag"],
      "Record the status in `answers`, and look it up in `catchErrors`.",
    );
  },
  "a subclass inherits the status, unless it has its own": async () => {
    same(
      [await answerTo(new NoSuchNote("a")), await answerTo(new Deleted("b"))],
      [[404, "a"], [410, "b"]],
      "Use the nearest marked class. Metadata is inherited in that way.",
    );
  },
  "any other error keeps its message secret": async () => {
    const error = Object.assign(new Error("Wrong password"), { status: 401 });
    same(
      await answerTo(error),
      [500, "Internal error"],
      "Only a class with @answers chooses its status and shows its message.",
    );
  },
  "a thrown null gives 500": async () => {
    const advice = "Anything can be thrown. Read from the error with `?.`.";
    same(
      await succeeds(() => answerTo(null), advice),
      [500, "Internal error"],
      advice,
    );
  },
});
