// Each published short form, pasted with its use into an empty project of each
// kind. Every form has a folder of its own, so one type check serves them all.

import { doesNotMatch, equal, match } from "node:assert/strict";
import config from "../../../deno.json" with { type: "json" };
import { maskVarying } from "../../../engine/run/varies.ts";
import { denoOutput, FixtureBook, runDeno } from "../../support/book.ts";
import { recordOf } from "../../support/inventory.ts";
import { FORM_NAMES, publishedForm, useOf } from "../../support/short_forms.ts";
import { root, TOOLS } from "../toolchains/chapter.ts";
import { ToolProject, toolTest } from "../toolchains/project.ts";

/** The use of `validate` needs a schema library. */
const ZOD = config.scopes["./examples/"].zod;
const FORM_IMPORT = /"\.\.\/\.\.\/recipes\/short\/(\w+)\.ts"/g;

/** Prints the kind of decorator that it was compiled with. */
const PROBE = `function probe(...args: unknown[]): void {
  console.log(args.length === 3 ? "legacy" : "standard");
}
export class Cart { @probe add(): void {} }`;

/** For each form, `NAME/main.ts` beside the published files that it imports. */
async function pasted(ending) {
  const files = { "probe.ts": PROBE };
  for (const name of FORM_NAMES) {
    const use = root.text(useOf(name));
    files[`${name}/main.ts`] = use.replace(FORM_IMPORT, `"./$1${ending}"`);
    for (const [, form] of use.matchAll(FORM_IMPORT)) {
      files[`${name}/${form}.ts`] = await publishedForm(form);
      // A global declaration would serve the other folders too.
      doesNotMatch(files[`${name}/${form}.ts`], /declare global|<reference/);
    }
  }
  return files;
}

/** `run` takes a program's path without its ending. */
async function assertUsesPrintRecords(kind, run) {
  equal((await run("probe")).stdout, `${kind}\n`);
  for (const name of FORM_NAMES) {
    const lines = root.text(recordOf(useOf(name))).split(/(?<=\n)/);
    const { out = [], err = [] } = Object.groupBy(
      lines,
      (line) => line.startsWith("[stderr] ") ? "err" : "out",
    );
    const mask = root.text(useOf(name)).includes("example: varies")
      ? maskVarying
      : String;
    const { code, stdout, stderr } = await run(`${name}/main`);
    equal(stderr, err.join("").replaceAll("[stderr] ", ""), name);
    // Node quotes a string with ', and Deno with ".
    const [printed, recorded] = [stdout, out.join("")]
      .map((text) => mask(text).replaceAll("'", '"'));
    equal(printed, recorded, name);
    equal(code, 0, name);
  }
}

for (const kind of ["standard", "legacy"]) {
  const experimentalDecorators = kind === "legacy";

  Deno.test(`each pasted short form works in an empty Deno project with ${kind} decorators`, async () => {
    const files = await pasted(".ts");
    using project = new FixtureBook({
      ...files,
      "deno.json": JSON.stringify({
        imports: { zod: ZOD },
        compilerOptions: experimentalDecorators
          ? { experimentalDecorators }
          : {},
      }),
    });
    const cwd = project.root;
    await denoOutput(["check", ...Object.keys(files)], { cwd });
    await assertUsesPrintRecords(
      kind,
      (path) => runDeno(["run", "--quiet", `${path}.ts`], { cwd }),
    );
  });

  toolTest(
    `each pasted short form works after tsc --init, with its target and ${kind} decorators`,
    async () => {
      const files = await pasted(".js");
      const targets = new Set(
        FORM_NAMES.map((name) =>
          /^\/\/ .*"target" to "(\w+)"/m.exec(files[`${name}/${name}.ts`])?.[1]
        ),
      );
      equal(targets.size, 1, "All short forms must name one target.");
      const [target] = targets;

      using project = await ToolProject.create(files, [
        ...TOOLS.tsc.packages,
        ZOD.replace("npm:", ""),
      ]);
      await project.succeed("tsc --init");
      const initial = project.read("tsconfig.json");
      match(initial, /"target": "esnext"/);
      project.write({
        "tsconfig.json": initial.replace(
          '"target": "esnext"',
          `"target": "${target}", "experimentalDecorators": ${experimentalDecorators}`,
        ),
      });
      await project.succeed("tsc");
      await assertUsesPrintRecords(
        kind,
        (path) => project.run(`node ${path}.js`),
      );
    },
  );
}
