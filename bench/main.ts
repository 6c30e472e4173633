// `deno task bench [recipes] [build]`. Each runs in a process of its own.

import "../engine/base/require_deno.ts";
import { fileURLToPath } from "node:url";
import { chooseFrom } from "../engine/base/suggest.ts";

const BENCHMARKS = ["recipes", "build"];

const unknown = Deno.args.find((name) => !BENCHMARKS.includes(name));
if (unknown !== undefined) {
  console.error(
    `There is no benchmark "${unknown}". ${chooseFrom(unknown, BENCHMARKS)}`,
  );
  Deno.exit(1);
}

for (const name of Deno.args.length > 0 ? Deno.args : BENCHMARKS) {
  const main = fileURLToPath(import.meta.resolve(`./${name}/main.ts`));
  const { success } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--lock=deno.lock", main],
  }).spawn().status;
  if (!success) Deno.exitCode = 1;
  console.log();
}
