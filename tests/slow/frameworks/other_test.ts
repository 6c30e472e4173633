// Runs the listings of docs/frameworks/other.md with the real tools.

import { deepEqual, equal, match } from "node:assert/strict";
import { FixtureBook } from "../../support/book.ts";
import { publishedForm } from "../../support/short_forms.ts";
import { root } from "../toolchains/chapter.ts";
import { ToolProject, toolTest } from "../toolchains/project.ts";
import { passesInDeno, printedByDeno } from "./programs.ts";

/** The page's listings, by the file name in their first line. */
const LISTINGS = Object.fromEntries(
  root.text("docs/frameworks/other.md").matchAll(
    /```[jt]s\n\/\/ (.*)\n([^]*?)```/g,
  )
    .map(([, name, text]) => [name, text]),
);
const listings = (...names) =>
  Object.fromEntries(names.map((name) => [name, LISTINGS[name]]));
const tsconfig = (options, include) => ({
  "tsconfig.json": JSON.stringify({
    compilerOptions: { target: "ES2022", skipLibCheck: true, ...options },
    include,
  }),
});

Deno.test("tsyringe, Inversify and TypeGraphQL", () =>
  passesInDeno("containers_and_graphql.ts", "standard"));

Deno.test("Vue: a debounced method works, and an arrow function does not", async () => {
  using project = new FixtureBook({
    ...listings("editor.ts"),
    "debounce.ts": await publishedForm("debounce"),
    "dom.ts": root.text("examples/frameworks/dom.ts"),
    "main.ts": `import "./dom.ts";
      import { createApp, h, nextTick } from "vue";
      import { Component, createDecorator, toNative, Vue } from "vue-facing-decorator";
      import Editor from "./editor.ts";
      @Component class WithArrow extends Vue {
        saves = 0;
        save = () => { this.saves++; };
        render() { return h("button", { onClick: this.save }, "arrow: " + this.saves); }
      }
      const counted = createDecorator((options, key) => {
        const method = options.methods[key];
        options.methods[key] = function (...args) {
          this.calls++;
          return method.apply(this, args);
        };
      }, { preserve: true });
      @Component class Counted extends Vue {
        calls = 0;
        @counted save() {}
        render() { return h("button", { onClick: this.save }, "calls: " + this.calls); }
      }
      const components = [Editor, Editor, toNative(WithArrow), toNative(Counted)];
      createApp(() => components.map((each) => h(each))).mount(document.body);
      const buttons = [...document.querySelectorAll("button")];
      for (const button of [...buttons, ...buttons]) button.click();
      await new Promise((resolve) => setTimeout(resolve, 10));
      await nextTick();
      console.log(buttons.map((button) => button.textContent).join(", "));`,
  });
  // The imports in vue-facing-decorator have no extension, so it needs a bundler.
  const bundle = `${project.root}/bundle.js`;
  await printedByDeno("bundle", "-o", bundle, `${project.root}/main.ts`);
  equal(
    await printedByDeno("run", "-A", bundle),
    "saves: 1, saves: 1, arrow: 0, calls: 2\n",
  );
});

toolTest("Playwright: steps, and the kind that it compiles", async () => {
  using project = await ToolProject.create({
    ...listings("step.ts", "login_page.ts"),
    ...tsconfig({ experimentalDecorators: true }),
    "every_method.ts": await publishedForm("every_method"),
    "entity.ts": `export let given;
      const column = (_target, second) => { given = typeof second; };
      class Product { @column name; }`,
    "basket.ts": `import { everyMethod } from "./every_method.ts";
      import { step } from "./step.ts";
      @everyMethod(step)
      export class Basket {
        get locator() { return "tea"; }
        async add() { return this.locator; }
      }`,
    "shop.spec.ts": `import { expect, test } from "@playwright/test";
      import { Basket } from "./basket.ts";
      import { LoginPage } from "./login_page.ts";
      import * as source from "./entity.ts";
      import * as compiled from "./dist/entity.js";
      test("shopping", async () => {
        expect([source.given, compiled.given]).toEqual(["object", "string"]);
        // Steps belong to the runner, so no browser is needed.
        const locate = () => ({ fill() {}, click() {} });
        const page = { getByLabel: locate, getByRole: locate };
        await new LoginPage(page).logIn("Ada", "secret");
        expect(await new Basket().add()).toBe("tea");
      });`,
  });
  await project.succeed("esbuild entity.ts --outdir=dist");
  const report = await project.succeed("playwright test --reporter json");
  const titles = ({ steps = [] }) =>
    steps.map((step) => [step.title, ...titles(step)]);
  deepEqual(titles(JSON.parse(report).suites[0].specs[0].tests[0].results[0]), [
    ["LoginPage.logIn", ["LoginPage.submit"]],
    ["Basket.add"],
  ]);
  project.write(tsconfig(
    { module: "NodeNext", noEmit: true, allowImportingTsExtensions: true },
    ["basket.ts", "login_page.ts"],
  ));
  await project.succeed("tsc");
});

toolTest(
  "Ember: its compiler's descriptors, and the order for @action",
  async () => {
    const basket = LISTINGS["basket.js"]
      .replace(/"(@\w+\/\w+)"/g, '"ember-source/$1/index.js"');
    using project = await ToolProject.create({
      "debounce.ts": await publishedForm("debounce"),
      "basket.txt": basket,
      "main.js": `import { readFileSync, writeFileSync } from "node:fs";
      import { transformSync } from "@babel/core";
      import ts from "typescript";
      import "decorator-transforms/globals";
      const source = readFileSync("basket.txt", "utf8");
      const babel = (code) =>
        transformSync(code, { plugins: ["module:decorator-transforms"] }).code;
      const tsc = (experimentalDecorators) =>
        ts.transpile(source, { target: "ES2022", experimentalDecorators });
      const versions = {
        ember: babel(source),
        swapped: babel(source.replace(/(@action)\\s+(@deb.*)/, "$2 $1")),
        legacy: tsc(true),
        standard: ts.transpile(source.replace(/@(starts|action|deb).*/g, ""), {
          target: "ES2022",
        }),
      };
      for (const [name, code] of Object.entries(versions)) {
        writeFileSync(name + ".js", code);
        try {
          const basket = new (await import("./" + name + ".js")).Basket();
          const { add, items } = basket;
          add();
          add();
          await new Promise((resolve) => setTimeout(resolve, 10));
          console.log(name, items, basket.items);
        } catch (error) {
          console.log(name, error.message);
        }
      }`,
    });
    const [ember, swapped, legacy, standard] =
      (await project.succeed("node main.js")).split("\n");
    equal(ember, "ember 1 2");
    match(swapped, /Cannot decorate add: it is not a method/);
    equal(legacy, "legacy 0 1");
    match(standard, /Function expected/);
  },
);

toolTest("Stencil: a wrapped @Prop is not seen", async () => {
  using project = await ToolProject.create({
    ...listings("stock_badge.ts"),
    "main.cjs": `const { readFileSync, writeFileSync } = require("node:fs");
      const { transpileSync } = require("@stencil/core/compiler");
      const { code, data } = transpileSync(readFileSync("stock_badge.ts", "utf8"), {
        componentExport: null,
      });
      console.log(data[0].properties.map(({ name }) => name).join());
      writeFileSync("badge.js", code);
      import("./badge.js").catch((error) => console.log(String(error)));`,
  });
  equal(
    await project.succeed("node main.cjs"),
    "count\nReferenceError: Prop is not defined\n",
  );
  match(project.read("badge.js"), /__decorate\(\[\s*Reflected\(\)/);
});

toolTest("tsoa: what runs before each route", async () => {
  const withWrappers = `
    @Get("bare") @bare @Middlewares(audit) bare(): string { return ""; }
    @Get("recipe") @retry(2, 0) @Middlewares(audit)
    async recipe(): Promise<string> { return ""; }
  }
  import { retry } from "./retry.ts";
  function bare(_target: object, _key: string, descriptor: PropertyDescriptor) {
    const method = descriptor.value;
    descriptor.value = function () { return method.call(this); };
  }`;
  using project = await ToolProject.create({
    ...tsconfig({ experimentalDecorators: true }),
    "orders.ts": LISTINGS["orders.ts"].replace(/\}\s*$/, withWrappers),
    "retry.ts": await publishedForm("retry"),
    "middlewares.ts": `export const ran: string[] = [];
      const noting = (name: string) => (_: object, __: object, next: () => void) => {
        ran.push(name);
        next();
      };
      export const audit = noting("audit"), limit = noting("limit");
      export const expressAuthentication = async () => ran.push("authentication");`,
    "tsoa.json": JSON.stringify({
      entryFile: "orders.ts",
      spec: {},
      routes: { routesDir: ".", authenticationModule: "middlewares.ts" },
    }),
    "main.ts": `import "reflect-metadata";
      import { once } from "node:events";
      import express from "express";
      import { ran } from "./middlewares.ts";
      import { RegisterRoutes } from "./routes.ts";
      const app = express();
      RegisterRoutes(app);
      const server = app.listen(0, "127.0.0.1");
      await once(server, "listening");
      for (const route of ["stacked", "listed", "wrapped", "bare", "recipe"]) {
        const url = "http://127.0.0.1:" + server.address().port + "/orders/";
        console.log(route, (await fetch(url + route)).status, ...ran.splice(0));
      }
      server.close();`,
  });
  await project.succeed("tsoa routes");
  deepEqual((await project.succeed("tsx main.ts")).trim().split("\n"), [
    "stacked 200 authentication audit limit",
    "listed 200 authentication limit audit",
    "wrapped 200",
    "bare 200",
    "recipe 200 audit",
  ]);
});
