// What docs/project.md says, and no example on the page shows.

import { deepEqual, equal, match } from "node:assert/strict";
import * as framework from "../../../examples/project/app.ts";
import { denoOutput, FixtureBook, spawnDeno } from "../../support/book.ts";
import { root } from "../toolchains/chapter.ts";

const FOLDER = "examples/project";
const APP = root.text(`${FOLDER}/app.ts`);
const STEPS = ["routes", "router", "bodies", "services", "guard", "errors"];

Deno.test("each step runs with only the sections so far", async () => {
  const sections = APP.match(/^\/\/ #region[^]*?#endregion\n/gm);
  const files = STEPS.flatMap((step, index) => [
    [`${step}/app.ts`, sections.slice(0, index + 1).join("\n")],
    [`${step}/send.ts`, root.text(`${FOLDER}/send.ts`)],
    [`${step}/main.ts`, root.text(`${FOLDER}/${step}.ts`)],
  ]);
  using project = new FixtureBook(Object.fromEntries(files));
  const mains = STEPS.map((step) => `${step}/main.ts`);
  const cwd = project.root;
  await denoOutput(["check", ...mains], { cwd });
  for (const step of STEPS) {
    equal(
      await denoOutput(["run", `${step}/main.ts`], { cwd }),
      root.text(`${FOLDER}/${step}.out`).replace(/^\[stderr\].*\n/gm, ""),
    );
  }
});

Deno.test("deno serve serves app.ts by itself, on loopback", async () => {
  using project = new FixtureBook({ "app.ts": APP });
  const [command] = /^deno serve .*/m.exec(root.text("docs/project.md"));
  const [, ...args] = command.replace("serve", "serve --port 0").split(" ");
  await using server = spawnDeno(args, { cwd: project.root });
  await server.stdout.cancel();
  let log = "";
  const LISTENING = /http:\/\/127\.0\.0\.1:\d+(?=\/)/;
  const texts = server.stderr.pipeThrough(new TextDecoderStream());
  for await (const text of texts) if (LISTENING.test(log += text)) break;
  match(log, LISTENING);

  async function answer(path, init) {
    const response = await fetch(LISTENING.exec(log)[0] + path, init);
    return [response.status, await response.json()];
  }
  const post = (body, authorization = "Bearer demo") =>
    answer("/notes", { method: "POST", headers: { authorization }, body });
  deepEqual(await post('{"text":"Hi","extra":1}'), [201, { id: 1 }]);
  deepEqual(await answer("/notes/1"), [200, { text: "Hi" }]);
  equal((await post("not JSON", "Bearer other"))[0], 403);
  for (const body of ["", "null", "[]", "7", '"Hi"', '{"text":""}', "{"]) {
    equal((await post(body))[0], 400, body);
  }
  for (const path of ["/", "/notes/2", "/notes/0", "/notes/x", "/notes/%"]) {
    equal((await answer(path))[0], 404, path);
  }
});

Deno.test("subclasses inherit routes and rules, and count can go first", async () => {
  const { body, route, router, routes, rule } = framework;
  class Titled {
    @rule((title) => typeof title === "string", "be text")
    title;
  }
  class Page extends Titled {
    @rule(Number.isInteger, "be an integer")
    words;
  }
  class Counted {
    @route("GET", "/pages/count")
    count() {
      return 2;
    }
  }
  class Pages extends Counted {
    @route("GET", "/pages/:id")
    read() {}

    @route("POST", "/pages")
    @body(Page)
    create({ body }) {
      return body;
    }
  }
  class Undecorated extends Pages {}
  const classes = [Counted, Pages, Undecorated];
  deepEqual(classes.map((Class) => routes.read(Class).length), [1, 3, 3]);

  const app = router(new Undecorated());
  const send = (path, init) =>
    app(new Request(`http://localhost${path}`, init));
  equal(await (await send("/pages/count")).json(), 2);
  equal((await send("/pages/7")).status, 204);
  const page = { title: "Tea", words: 3 };
  const init = { method: "POST", body: JSON.stringify(page) };
  deepEqual(await (await send("/pages", init)).json(), page);
});

Deno.test("the compiler refuses what the page says it does", async () => {
  using project = new FixtureBook({
    "app.ts": APP,
    "main.ts": `import { body, type Call, guard, route } from "./app.ts";
      class Note { text = ""; }
      const signedIn = guard((_, { sessions }: { sessions: string[] }) => !sessions);
      export class Notes {
        // @ts-expect-error: static
        @route("GET", "/") static list() {}
        // @ts-expect-error: private
        @route("GET", "/") #list() {}
        // @ts-expect-error: another type of body
        @body(Note) async other(_: Call<{ title: string }>) {}
        // @ts-expect-error: no promise
        @body(Note) now(_: Call<Note>) {}
        // @ts-expect-error: no sessions
        @signedIn async diary() {}
        @route("POST", "/") @body(Note) async create(_: Call<Note>) {}
      }`,
  });
  await denoOutput(["check", "main.ts"], { cwd: project.root });
});
