// What the editor's types offer must work in its sandbox.

import assert from "node:assert/strict";
import ts from "../../../engine/deps/typescript.js";
import { denoOutput } from "../../support/book.ts";
import { BOOK as book, Editor, TOTAL } from "./editor_support.ts";
import { browserTest } from "./support.ts";

/** Declared for the sake of other types, or abstract. */
const NOT_VALUES = /^"|^undefined$|\.__|^Iterator\.prototype\./;

/** Each global value, its members, and the methods of its prototype. */
function offeredBy({ libraries, globals }) {
  const files = { ...libraries, ...globals, "empty.ts": "" };
  const program = ts.createProgram(Object.keys(files), { noLib: true }, {
    ...ts.createCompilerHost({}),
    getSourceFile: (name) =>
      files[name] === undefined
        ? undefined
        : ts.createSourceFile(name, files[name], ts.ScriptTarget.Latest),
  });
  const checker = program.getTypeChecker();
  const { Value, Optional, Method } = ts.SymbolFlags;
  const members = (symbol) =>
    checker.getTypeOfSymbol(symbol).getProperties()
      .filter(({ flags }) => !(flags & Optional));
  return checker.getSymbolsInScope(program.getSourceFile("empty.ts"), Value)
    .flatMap((global) => [
      global.name,
      ...["globalThis", "self"].includes(global.name)
        ? []
        : members(global).flatMap((member) => [
          member.name,
          ...member.name !== "prototype" ? [] : members(member)
            .filter(({ flags }) => flags & Method)
            .map(({ name }) => `prototype.${name}`),
        ]).map((path) => `${global.name}.${path}`),
    ]).filter((path) => !NOT_VALUES.test(path));
}

browserTest("every global that the types offer is there", async (session) => {
  const file = session.site.files.get("unwrapped/editor/declarations.json");
  const paths = offeredBy(JSON.parse(new TextDecoder().decode(file)));
  assert(paths.includes("crypto.randomUUID"));
  const editor = await Editor.open(await session.open("shop/"), TOTAL);
  const { output } = await editor.run(`
    for (const path of "${paths.join(" ")}".split(" ")) {
      const keys = path.split(".");
      const last = keys.pop()!;
      const owner = keys.reduce((o, key) => Reflect.get(Object(o), key), globalThis);
      if (!(last in Object(owner))) console.log(path);
    }`);
  assert.equal(output, "");

  await editor.write(
    "Deno.exit();\nprocess.exit();\nlocalStorage;\ncrypto.subtle;",
  );
  const listed = await editor.mistakes(/4 type errors/);
  assert.equal(listed.match(/sandbox does not supply it/g).length, 3);
  const refused = await editor.run('await fetch("data:,");');
  assert.match(
    refused.output,
    /TypeError: The editor's sandbox has no network/,
  );
}, { book });

browserTest("a program waits for what Deno waits for", async ({ open }, t) => {
  const editor = await Editor.open(await open("shop/"), TOTAL);
  const programs = {
    "a UUID": `const id = crypto.randomUUID();
      const form = /^[\\da-f]{8}-[\\da-f]{4}-4[\\da-f]{3}-[89ab][\\da-f]{3}-[\\da-f]{12}$/;
      if (form.test(id) && id !== crypto.randomUUID()) console.log("done");`,
    "a timeout's listener": `const signal = AbortSignal.timeout(200);
      new Promise((resolve) => signal.addEventListener("abort", resolve))
        .then(() => console.log("done"));`,
    "a signal made from a timeout":
      `AbortSignal.any([AbortSignal.timeout(200)]).onabort = () => console.log("done");`,
    "a timeout with no listener left": `AbortSignal.timeout(60_000);
      const signal = AbortSignal.timeout(60_000);
      signal.addEventListener("abort", console.log);
      setTimeout(() => signal.removeEventListener("abort", console.log), 50);
      console.log("done");`,
    "a disposed timer": `using _timer = setInterval(console.log, 60_000);
      console.log("done");`,
    "a file reader": `const reader = new FileReader();
      reader.onload = () => console.log("done");
      reader.readAsDataURL(new Blob([new Uint8Array(2e7)]));`,
    "messages": `const { port1, port2 } = new MessageChannel();
      const end = Date.now() + 200;
      port1.onmessage = () => {
        if (Date.now() < end) return port2.postMessage(0);
        port1.close();
        console.log("done");
      };
      port2.postMessage(0);`,
  };
  for (const [name, program] of Object.entries(programs)) {
    await t.step(name, async () => {
      assert.equal(await denoOutput(["eval", program]), "done\n");
      assert.deepEqual(await editor.run(program), {
        status: "Finished.",
        output: "done\n",
      });
      assert.equal(await editor.textOf(".uw-mistakes"), "No type errors");
    });
  }
}, { book });
