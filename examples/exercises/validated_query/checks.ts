import { ensure, ran, runChecks, same, thrown } from "../check.ts";
import { type Call, query } from "./solution.ts";

const REFUSAL = new Error("tag must be given");

function parseTag({ tag }: Record<string, string>): string {
  if (!tag) throw REFUSAL;
  return tag;
}

let searches = 0;

class Notes {
  @query(parseTag)
  search(call: Call<string>): Promise<{ call: Call<string>; self: unknown }> {
    searches++;
    return Promise.resolve({ call, self: this });
  }
}

const notes = new Notes();

function search(queryString: string) {
  const request = new Request(`http://localhost/notes${queryString}`);
  return notes.search({ request, params: { folder: "home" } });
}

await runChecks({
  "the method gets what parse returns": async () => {
    const { call } = await search("?tag=tea");
    same(call.query, "tea", "Pass the result of `parse` as `call.query`.");
  },
  "the values are decoded": async () => {
    const { call } = await search("?tag=green%20tea");
    same(call.query, "green tea", "A URL's searchParams decodes them.");
  },
  "the rest of the call, and `this`, get through": async () => {
    const { call, self } = await search("?tag=tea");
    same(call.params, { folder: "home" }, "Spread `call` into the new one.");
    ensure(self === notes, "Call the method with the wrapper's `this`.");
  },
  "a refusal rejects, and the method does not run": async () => {
    searches = 0;
    let outcome: unknown;
    ensure(
      !await thrown(() => void (outcome = search("").catch((error) => error))),
      "The wrapper threw. Make it async, so that its promise rejects.",
    );
    ensure(await outcome === REFUSAL, "Let the error of `parse` through.");
    ran("The method", searches, 0, "Call `parse` before the method.");
  },
});
