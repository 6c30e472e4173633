// The client of docs/recipes/api-client.md, from what `add --short` writes,
// against a real server on loopback.

import { deepEqual, equal } from "node:assert/strict";
import { join } from "node:path";
import { outcomeOf, startDeno } from "../../support/book.ts";
import { PROJECT } from "../../support/inventory.ts";
import { ToolProject, toolTest } from "../toolchains/project.ts";
import { runWithNest, tsconfig } from "./project.ts";

const read = (path) => Deno.readTextFileSync(join(PROJECT, path));
const NAMES = /^deno task add --short ([\w ]+) --to/m
  .exec(read("docs/recipes/api-client.md"))[1].split(" ");

/** Serves the example's pretend server over HTTP. */
const LOOPBACK = `
import { createServer } from "node:http";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { priceServer } from "./server.ts";

export async function listen() {
  const answer = priceServer();
  const server = createServer((incoming, outgoing) => {
    if (incoming.url === "/ready") return void outgoing.end();
    const hungUp = new AbortController();
    outgoing.on("close", () => hungUp.abort());
    const request = new Request("http://127.0.0.1" + incoming.url, { signal: hungUp.signal });
    answer(request).then(async (response) => {
      outgoing.writeHead(response.status, [...response.headers as any].flat());
      outgoing.end(await response.text());
    }, () => request.url); // Holds the request, whose signal is linked weakly.
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = "http://127.0.0.1:" + (server.address() as AddressInfo).port;
  await (await fetch(url + "/ready")).text(); // The first fetch is slow.
  return { url, close: () => server.close().closeAllConnections() };
}`;

const NEST = `
import "reflect-metadata";
import { AsyncLocalStorage } from "node:async_hooks";
import { Controller, Get, Module, Param, UseGuards } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { PriceClient } from "./client.ts";
import { log } from "./decorators/log.ts";
import { timeout } from "./decorators/timeout.ts";
import { listen } from "./loopback.ts";

const upstream = await listen();
const roles = new AsyncLocalStorage<string>();
const signedIn = { canActivate: (context) => "x-role" in context.switchToHttp().getRequest().headers };

@Controller()
class Prices {
  constructor(private readonly client: PriceClient) {}
  @Get(":item") @log @timeout(60_000) @UseGuards(signedIn)
  price(@Param("item") item: string) {
    return this.client.price(item).then(String, (error) => error.name);
  }
}
const useValue = new PriceClient({ url: upstream.url, fetch, role: () => roles.getStore() ?? "" });
@Module({ controllers: [Prices], providers: [{ provide: PriceClient, useValue }] })
class App {}

const app = await NestFactory.create(App, new FastifyAdapter(), { logger: false });
app.use((request, _response, next) => roles.run(request.headers["x-role"], next));
await app.listen(0, "127.0.0.1");
const url = await app.getUrl();

const requests: string[] = [];
const print = console.log;
console.log = (line) => void (/server: (\\d+|hang)$/.test(line) && requests.push(line.split(": ")[1]));
for (const [role, item] of [
  ["buyer", "tea"], ["", "tea"], ["guest", "tea"], ["buyer", "tea"], ["buyer", "caviar"],
  ["buyer", "cake"], ["buyer", "jam"], ["buyer", "milk"], ["buyer", "milk"],
]) {
  const response = await fetch(url + "/" + item, { headers: role ? { "x-role": role } : {} });
  const text = await response.text();
  print(role || "nobody", item + ":", response.ok ? text : response.status, "after [" + requests.splice(0) + "]");
}
await app.close();
upstream.close();`;

async function clientProject(programs) {
  const example = (name) => read(`examples/usage/api_client/${name}`);
  const project = await ToolProject.create({
    "tsconfig.json": tsconfig({ rewriteRelativeImportExtensions: true }),
    "src/client.ts": example("client.ts").replaceAll(
      "../../recipes/short/",
      "./decorators/",
    ),
    "src/server.ts": example("server.ts"),
    "src/loopback.ts": LOOPBACK,
    ...programs,
  });
  const to = join(project.root, "src/decorators");
  const { code, stderr } = await outcomeOf(
    startDeno([
      "task",
      "--quiet",
      "add",
      "--short",
      ...NAMES,
      "--imports",
      "ts",
      "--to",
      to,
    ]),
  );
  equal(code, 0, stderr);
  return project;
}

toolTest(
  "in plain Node, the API client prints what its page shows",
  async () => {
    using project = await clientProject({
      "src/main.ts": read("examples/usage/api_client/main.ts")
        .replace(
          /^import \{ priceServer.*/m,
          'import { listen } from "./loopback.ts";',
        )
        .replace("priceServer()", "await listen()")
        .replace(/url: .*\n.*fetch: .*/, "url: server.url, fetch,") +
        "server.close();",
    });
    await project.succeed("tsc");
    // The server may hear of the closed connection after the next attempt.
    const lines = (text) => {
      const all = text.replaceAll("'", '"').split("\n");
      const isHangUp = (line) => line.includes("hung up");
      return [all.filter((line) => !isHangUp(line)), all.filter(isHangUp)];
    };
    deepEqual(
      lines(await project.succeed("node dist/main.js")),
      lines(read("examples/usage/api_client/main.out")),
    );
  },
);

toolTest("in NestJS, the API client works behind a guard", async () => {
  using project = await clientProject({ "src/nest.ts": NEST });
  Deno.removeSync(join(project.root, "package.json"));
  const { stdout, stderr } = await runWithNest(
    join(project.root, "src/nest.ts"),
    "--allow-net=127.0.0.1",
  );
  equal(stderr, "");
  deepEqual(stdout.trimEnd().split("\n"), [
    "buyer tea: 3 after [200]",
    "nobody tea: 403 after []",
    "guest tea: AuthorizationError after []",
    "buyer tea: 3 after []",
    "buyer caviar: HttpError after [404]",
    "buyer cake: 3 after [429,200]",
    "buyer jam: 3 after [hang,200]",
    "buyer milk: HttpError after [503,503,503]",
    "buyer milk: CircuitOpenError after [503]",
  ]);
});
