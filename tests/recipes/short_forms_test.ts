import { deepEqual, equal, match, ok } from "node:assert/strict";
import { readFileSync } from "node:fs";
import {
  FORMS,
  OTHER_FORMS,
} from "../../examples/recipes/short/testing/forms.ts";
import {
  FORM_SOURCES,
  tableProject,
} from "../../examples/recipes/short/testing/project.ts";

const read = (path: string) =>
  readFileSync(new URL(path, import.meta.url), "utf8");
const imports = JSON.parse(read("../../deno.json")).scopes["./"];

async function deno(
  files: Record<string, string>,
  experimentalDecorators: boolean,
  ...args: string[]
) {
  const cwd = Deno.makeTempDirSync();
  const compilerOptions = {
    experimentalDecorators,
    exactOptionalPropertyTypes: true,
    noImplicitReturns: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
  };
  const config = JSON.stringify({ imports, compilerOptions, lock: false });
  try {
    Deno.mkdirSync(`${cwd}/helpers`);
    Deno.mkdirSync(`${cwd}/testing`);
    for (const [path, text] of Object.entries(files)) {
      Deno.writeTextFileSync(`${cwd}/${path}`, text);
    }
    Deno.writeTextFileSync(`${cwd}/deno.json`, config);
    const { stdout, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["--quiet", ...args],
      cwd,
      env: { NO_COLOR: "1" },
    }).output();
    const decoder = new TextDecoder();
    return { stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}

for (const kind of ["standard", "legacy"]) {
  const isLegacy = kind === "legacy";
  const files = tableProject();

  Deno.test(`the short forms hold to the table, as ${kind} decorators`, async (test) => {
    const { stdout, stderr } = await deno(
      files,
      isLegacy,
      "run",
      "--allow-env",
      "main.ts",
    );
    equal(stderr, "");
    for (const [name, error] of Object.entries(JSON.parse(stdout))) {
      await test.step(name, () => equal(error, ""));
    }
  });

  Deno.test(`the short forms' types catch misuse, as ${kind} decorators`, async () => {
    const types = Object.keys(files).filter((path) => /types\.ts$/.test(path));
    equal((await deno(files, isLegacy, "check", ...types)).stderr, "");
  });
}

Deno.test("a short form says what it is, and switches off no check", () => {
  for (const [name, text] of Object.entries(FORM_SOURCES)) {
    match(
      text,
      /^(\/\/ .*\n)+\/\/ Use: @.*\n\/\/\n\/\/ From Unwrapped \(MIT.*\n.*"target"/,
      name,
    );
  }
  for (const [name, text] of Object.entries(tableProject())) {
    if (name.startsWith("testing/")) continue;
    ok(!/[:<] ?any\b|as any\b|-ignore|-disable|@ts-/.test(text), name);
  }
});

Deno.test("each short form has an entry in testing/forms.ts or services.ts", () => {
  const fileOf = (name) =>
    `${name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}.ts`;
  deepEqual(
    [...Object.keys(FORMS), ...OTHER_FORMS].map(fileOf).sort(),
    Object.keys(FORM_SOURCES),
  );
});
