// Prints what a build makes of the examples named after the root, as JSON.

import { ExampleRunner } from "../../engine/run/example_runner.ts";
import { outputText } from "../../engine/run/output.ts";
import { Runtimes } from "../../engine/run/runtimes.ts";
import { BuildContext } from "../../engine/work/context.ts";

const env = JSON.parse(Deno.env.get("CHILD_ENV") ?? "{}");
for (const name in env) Deno.env.set(name, env[name]);

const [root, ...paths] = Deno.args;
using runtimes = new Runtimes();
const context = new BuildContext({ root, cache: false, timeout: 120 });
const examples = new ExampleRunner(runtimes, context);

console.log(JSON.stringify(
  await Promise.all(paths.map(async (path) => {
    try {
      const example = examples.load(path);
      const { command, runtime, output } = await examples.run(example);
      const hovers = (await examples.check(example)).hovers.map((h) => h.text);
      return { command, runtime, output: outputText(output), hovers };
    } catch (error) {
      return { problem: error.message };
    }
  })),
));
