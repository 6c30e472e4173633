import { ensure, ran, runChecks, same, succeeds } from "../check.ts";
import { defaultsTo } from "./solution.ts";

function define() {
  const calls = { count: 0 };
  function makeTags(): string[] {
    calls.count++;
    return [];
  }
  const tags = defaultsTo(makeTags);
  class Post {
    declare tags: string[] | undefined;
    declare links: string[] | undefined;
  }
  // What a legacy `@tags` on each of them compiles to.
  for (const key of ["tags", "links"]) {
    const descriptor: unknown = tags(Post.prototype, key);
    if (descriptor) Object.defineProperty(Post.prototype, key, descriptor);
  }
  return { Post, calls };
}

await runChecks({
  "an instance keeps its default": () => {
    const post = new (define().Post)();
    post.tags?.push("tea");
    same(post.tags, ["tea"], "Store what make returns, and give it again.");
  },
  "each instance has its own value": () => {
    const { Post } = define();
    ensure(
      new Post().tags !== new Post().tags,
      "The decorator runs once, and is given the prototype. Store the value " +
        "under the getter's `this`.",
    );
  },
  "each property has its own value": () => {
    const post = new (define().Post)();
    ensure(
      post.tags !== post.links,
      "Make the store inside the decorator, which runs for each property.",
    );
  },
  "the default is made at the first read": () => {
    const { Post, calls } = define();
    const post = new Post();
    ran("make", calls.count, 0, "Call it in the getter.");
    same([post.tags, post.tags], [[], []], "Return what make returns.");
    ran("make", calls.count, 1, "Call it only when there is no value yet.");
  },
  "an assignment replaces the default, even with undefined": async () => {
    const { Post, calls } = define();
    const post = new Post();
    await succeeds(() => post.tags = ["tea"], "Define a setter as well.");
    same(post.tags, ["tea"], "Store the value where the getter looks.");
    ran("make", calls.count, 0, "An assigned property needs no default.");
    await succeeds(() => post.tags = undefined, "Make the property writable.");
    same(post.tags, undefined, "An assigned undefined is a value too.");
  },
  "a default can be replaced after it was read": async () => {
    const post = new (define().Post)();
    const advice = "If the getter defines an own property, make it writable.";
    await succeeds(() => post.tags = [...post.tags ?? [], "tea"], advice);
    same(post.tags, ["tea"], advice);
  },
  "only an assigned value appears in JSON": () => {
    const post = new (define().Post)();
    post.tags?.push("tea");
    same(JSON.stringify(post), "{}", "A read must not list the property.");
    post.tags = ["jam"];
    same(
      JSON.stringify(post),
      '{"tags":["jam"]}',
      "Let the setter define an enumerable property on `this`.",
    );
  },
});
