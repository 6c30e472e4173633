import assert from "node:assert/strict";
import { BOOK as book, Editor, TOTAL } from "./editor_support.ts";
import { BASES, browserTest } from "./support.ts";

const LOOP = 'console.log("started");\nwhile (true);';

for (const base of BASES) {
  browserTest("an endless loop ends by Stop or by itself", async ({ open }) => {
    const page = await open("shop/");
    const editor = await Editor.open(page, TOTAL);
    await editor.write(LOOP);
    await editor.click("Run");
    await editor.figure.locator("[data-live]").getByText("started").waitFor();
    await editor.click("Stop");
    assert.deepEqual(await editor.ended(), {
      status: "Stopped.",
      output: "started\n",
    });

    await editor.click("Run");
    const other = await Editor.open(page, "shop/legacy.ts");
    assert.equal((await other.run()).output, "3 arguments\n");
    assert.deepEqual(await editor.ended(), {
      status: "Stopped: still running after 10 seconds.",
      output: "started\n",
    });
    while (page.workers().length > 1) await page.waitForTimeout(50);
    assert.equal(await page.locator("iframe").count(), 0);
  }, { base, book });
}

browserTest("a flood is cut", async ({ open }) => {
  const editor = await Editor.open(await open("shop/"), TOTAL);
  const floods: [text: string, length: number][] = [
    ['while (true) console.log("a");', 2 * 2000],
    ['console.log("a".repeat(1e7));', 200_000],
    ["while (true) console.log(Promise.resolve());", 22 * 2000],
  ];
  for (const [text, length] of floods) {
    const { status, output } = await editor.run(text);
    assert.match(status, /printed too much/);
    assert.equal(output.length, length);
  }
}, { book });

browserTest("output stays text", async ({ open }) => {
  const editor = await Editor.open(await open("shop/"), TOTAL);
  const html = "</script><img src=x onerror=alert(1)> $&";
  const { output } = await editor.run(`console.log("${html}");`);
  assert.equal(output, `${html}\n`);
}, { book });

browserTest("a program reaches no page, storage or server", async (session) => {
  const requests: string[] = [];
  await using server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    ({ url }) => {
      requests.push(new URL(url).pathname);
      const headers = {
        "access-control-allow-origin": "*",
        "content-type": "text/javascript",
      };
      return new Response("", { headers });
    },
  );
  const url = `http://127.0.0.1:${server.addr.port}/`;
  const page = await session.open("shop/");
  // The page can reach it, so a refusal below is the sandbox's doing.
  await page.evaluate((url) => fetch(`${url}page`).then(() => {}), url);

  const editor = await Editor.open(page, TOTAL);
  const { output } = await editor.run(`
    const url = "${url}";
    const opened = (target) => new Promise((onopen, onerror) =>
      Object.assign(target, { onopen, onerror, onsuccess: onopen }));
    const inWorker = (code) => new Promise((resolve, reject) => {
      const worker = new Worker(URL.createObjectURL(new Blob([code])));
      worker.onmessage = ({ data }) => {
        worker.terminate();
        data ? resolve() : reject();
      };
    });
    const tries = {
      // The browser's own, which the editor's \`fetch\` hides.
      fetch: () => WorkerGlobalScope.prototype.fetch.call(self, url, { mode: "no-cors" }),
      import: () => import(url),
      importScripts: () => importScripts(url),
      socket: () => opened(new WebSocket(url.replace("http", "ws"))),
      events: () => opened(new EventSource(url)),
      request() {
        const request = new XMLHttpRequest();
        request.open("GET", url, false);
        request.send();
      },
      worker: () => inWorker(
        \`fetch("\${url}").then(() => 1, () => 0).then(postMessage)\`),
      document: () => document,
      parent: () => parent,
      localStorage: () => localStorage,
      indexedDB: () => opened(indexedDB.open("a")),
      caches: () => caches.keys(),
    };
    for (const [name, attempt] of Object.entries(tries)) {
      try {
        await attempt();
        console.log("reached", name);
      } catch {}
    }
    console.log("origin:", origin);
  `);
  assert.equal(output, "origin: null\n");
  assert.deepEqual(requests, ["/page"]);
  const others = session.faults.splice(0).filter((f) =>
    !f.includes(url.slice(7))
  );
  assert.deepEqual(others, []);
}, { book });
