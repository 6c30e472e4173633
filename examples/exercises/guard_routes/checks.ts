import { ensure, runChecks, same, succeeds, thrown } from "../check.ts";
import { guardRoutes, route } from "./solution.ts";

type Call = { request: Request };

const isAda = (request: Request) => request.headers.get("user") === "ada";

function callBy(user: string): Call {
  return { request: new Request("http://localhost/", { headers: { user } }) };
}

function define(allows: (request: Request) => boolean | Promise<boolean>) {
  class Base {
    @route
    count(_call: Call): Promise<number> {
      return Promise.resolve(1);
    }
  }

  @guardRoutes(allows)
  class Diary extends Base {
    @route
    read({ request }: Call): Promise<string> {
      return Promise.resolve(this.greet(request.headers.get("user")));
    }

    greet(name: string | null): string {
      return `Dear ${name}`;
    }
  }
  return { base: new Base(), diary: new Diary() };
}

await runChecks({
  "a refused request is Forbidden": async () => {
    const error = await thrown(() => define(isAda).diary.read(callBy("eve")));
    ensure(/Forbidden/.test(String(error)), 'Throw new Error("Forbidden").');
  },
  "an allowed request reaches the method and its helpers": async () => {
    const { diary } = define(isAda);
    const advice = "Wrap only the routes, and forward `this` and the call.";
    const text = await succeeds(() => diary.read(callBy("ada")), advice);
    same(text, "Dear ada", advice);
  },
  "an async refusal counts": async () => {
    const { diary } = define(() => Promise.resolve(false));
    ensure(
      await thrown(() => diary.read(callBy("ada"))),
      "A promise of false is truthy. Await the result of `allows`.",
    );
  },
  "an inherited route is guarded, but not in the parent": async () => {
    const { base, diary } = define(isAda);
    ensure(
      await thrown(() => diary.count(callBy("eve"))),
      "An inherited route is a route of this class too.",
    );
    await succeeds(
      () => base.count(callBy("eve")),
      "Put the wrapper on this class's prototype, and not on its parent's.",
    );
  },
});
