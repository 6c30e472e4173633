// `deno task bench [recipes] [build [--BOOK…]]`. Each runs in a process of its own.

import "../cli/lifetime.ts";
import { fileURLToPath } from "node:url";
import { chooseFrom } from "../engine/base/suggest.ts";
import { spawn } from "../engine/run/process.ts";

const BENCHMARKS = ["recipes", "build"];

const flags = Deno.args.filter((arg) => arg.startsWith("-"));
const names = Deno.args.filter((arg) => !flags.includes(arg));

const unknown = names.find((name) => !BENCHMARKS.includes(name));
if (unknown !== undefined) {
  console.error(
    `There is no benchmark "${unknown}". ${chooseFrom(unknown, BENCHMARKS)}`,
  );
  Deno.exit(1);
}

for (const name of names.length > 0 ? names : BENCHMARKS) {
  const main = fileURLToPath(import.meta.resolve(`./${name}/main.ts`));
  const { success } = await spawn(Deno.execPath(), {
    args: [
      "run",
      "-A",
      "--lock=deno.lock",
      main,
      ...name === "build" ? flags : [],
    ],
  }).status;
  if (!success) Deno.exitCode = 1;
  console.log();
}
