import { setTimeout } from "node:timers/promises";
import { highlight } from "../engine/figure/highlight.ts";
import { Runtimes } from "../engine/run/runtimes.ts";
import { BuildContext } from "../engine/work/context.ts";
import { BUILD_FLAGS, buildOptions, parseFlags } from "./options.ts";

const DEFAULT_PORT = "3000";

const WARM_UP_PATH = "warm_up.ts";
const WARM_UP_CODE =
  "class A {\n  @((m: () => void, _: unknown) => m) a(n = [1]): void {\n    console.log(`${n}`);\n  }\n}\n";

/** Warms up the checker and Shiki, which the first page or the first save waits for. */
export async function run(args: string[]): Promise<void> {
  const { flags } = parseFlags(args, { ...BUILD_FLAGS, port: "string" });
  const options = buildOptions(flags);

  using runtimes = new Runtimes();
  // Whatever fails in a warm-up will fail again for a page, and be reported then.
  runtimes.checker.analyse({
    path: WARM_UP_PATH,
    language: "ts",
    words: [],
    files: { [WARM_UP_PATH]: WARM_UP_CODE },
  }).catch(() => {});
  // Lets the checker's thread start. It loads TypeScript while this thread loads
  // the server, whose address is computed so that Deno reads none of it earlier.
  await setTimeout();
  const { serve }: typeof import("./serve/server.ts") = await import(
    import.meta.resolve("./serve/server.ts")
  );

  const context = new BuildContext({ root: options.root, cache: false });
  highlight(context, WARM_UP_CODE, "ts").catch(() => {});
  const dest = flags.dest && options.dest;
  await serve(runtimes, { ...options, dest }, flags.port ?? DEFAULT_PORT);
}
