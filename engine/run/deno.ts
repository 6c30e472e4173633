import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Limits } from "../base/limits.ts";
import type { Example } from "../example/example.ts";
import { decodeUrl } from "../files/root.ts";
import { scratchFolder, withFiles } from "../files/scratch.ts";
import { interleave, needsMarks, sizeWithoutMarks } from "./interleave.ts";
import { tidyOutput } from "./output.ts";
import { type Exit, runProcess } from "./process.ts";
import type { Run, Runner } from "./run.ts";

const PRELOAD = Deno.readTextFileSync(new URL("preload.ts", import.meta.url));

/** The author's limit is for their code, not for the compiler. */
const CHECK_SECONDS = 120;

/**
 * Page faults are much of a short process's cost. This has glibc take memory in
 * a few large steps, and other systems ignore it.
 */
const QUICK_START = [
  "hugetlb=1",
  "arena_max=1",
  `top_pad=${2 ** 24}`,
  `mmap_threshold=${2 ** 25}`,
].map((setting) => `glibc.malloc.${setting}`).join(":");

export const DENO_RUNTIME = `Deno ${Deno.version.deno}`;

/**
 * Runs each example in a process of its own, on a copy of its files. For a
 * `type-error` example it runs `deno check` instead.
 */
export const denoRunner: Runner = {
  run(example: Example, limits: Limits): Promise<Run> {
    const copies = Object.entries(example.files)
      .map(([path, text]) => [`root/${path}`, text]);
    return withFiles(Object.fromEntries(copies), async (folder) => {
      const exit = await launch(example, limits, folder);
      const chunks = interleave(exit.stdout, exit.stderr).map((chunk) => ({
        ...chunk,
        text: withoutScratchPaths(chunk.text, folder),
      }));
      return {
        command: `${readerCommand(example)} ${shellWord(example.path)}`,
        runtime: DENO_RUNTIME,
        output: tidyOutput(chunks),
        ...endingOf(exit, chunks.at(-1)!.text, refusedAccess(example, folder)),
      };
    });
  },
};

/** A path as a reader would have to type it. */
export function shellWord(path: string): string {
  return /^[\p{L}\p{M}\p{N}_./-]+$/u.test(path) ? path : JSON.stringify(path);
}

function launch(
  example: Example,
  limits: Limits,
  folder: string,
): Promise<Exit> {
  const { path, words } = example;
  const work = join(folder, "work");
  const config = join(folder, "deno.json");
  const inside = `${pathToFileURL(folder)}/`;
  const audit = join(folder, "audit.jsonl");
  Deno.mkdirSync(work);
  Deno.writeTextFileSync(audit, "");
  Deno.writeTextFileSync(
    config,
    JSON.stringify({
      // Deno asks no permission for a static import of a local file, so every
      // file outside the copy is mapped to a place where there is nothing.
      imports: { "file:///": `${inside}outside/`, [inside]: inside },
      ...words.includes("legacy") &&
        { compilerOptions: { experimentalDecorators: true } },
    }),
  );
  const v8 = [`--max-old-space-size=${limits.heapMiB}`];
  if (words.includes("benchmark")) v8.push("--expose-gc");

  const run = [
    "run",
    "--no-prompt",
    ...needsMarks(example) ? [`--preload=${writePreload(folder)}`] : [],
    `--v8-flags=${v8}`,
    ...words.includes("files") ? ["--allow-read=.", "--allow-write=."] : [],
  ];
  const onlyCheck = words.includes("type-error");

  return runProcess(Deno.execPath(), {
    args: [
      ...onlyCheck ? ["check"] : run,
      "--quiet",
      "--no-remote",
      "--no-npm",
      "--no-lock",
      "--no-code-cache",
      `--config=${config}`,
      join(folder, "root", path),
    ],
    cwd: work,
    clearEnv: true,
    env: {
      // Not the user's cache, where localStorage would outlast the run.
      DENO_DIR: join(scratchFolder(), "deno"),
      DENO_AUDIT_PERMISSIONS: audit,
      DENO_EMIT_CACHE_MODE: "disable",
      DENO_NO_PACKAGE_JSON: "1",
      DENO_NO_UPDATE_CHECK: "1",
      GLIBC_TUNABLES: QUICK_START,
      NO_COLOR: "1",
      TMPDIR: work,
      TZ: "UTC",
    },
    seconds: onlyCheck ? CHECK_SECONDS : limits.seconds,
    outputBytes: limits.outputBytes,
    measure: sizeWithoutMarks,
  });
}

function writePreload(folder: string): string {
  const path = join(folder, "preload.ts");
  Deno.writeTextFileSync(path, PRELOAD);
  return path;
}

function readerCommand({ words }: Example): string {
  if (words.includes("type-error")) return "deno check";
  return [
    "deno run",
    ...words.includes("files") ? ["--allow-read=. --allow-write=."] : [],
    ...words.includes("benchmark") ? ["--v8-flags=--expose-gc"] : [],
  ].join(" ");
}

/** Deno logs each access it is asked for, so a caught refusal is seen too. */
function refusedAccess({ words }: Example, folder: string): string | undefined {
  const granted = words.includes("files") ? ["read", "write"] : [];
  const refused = Deno.readTextFileSync(join(folder, "audit.jsonl"))
    .split("\n").slice(0, -1)
    .map((line): { permission: string; value?: unknown } => JSON.parse(line))
    .find(({ permission }) => !granted.includes(permission));
  if (!refused) return undefined;
  const target = refused.value ? ` to ${JSON.stringify(refused.value)}` : "";
  return withoutScratchPaths(`${refused.permission} access${target}`, folder);
}

function endingOf(
  { stopped, status }: Exit,
  lastWords: string,
  refused: string | undefined,
): Pick<Run, "ending" | "cause"> {
  if (stopped) return { ending: stopped };
  refused ??= /NotCapable: Requires (.*?), run again/.exec(lastWords)?.[1];
  if (refused) return { ending: "denied", cause: refused };
  if (status.success) return { ending: "finished" };
  if (/^# Fatal .*out of memory/m.test(lastWords)) return { ending: "heap" };
  if (/^error: Uncaught/m.test(lastWords)) return { ending: "uncaught" };
  return { ending: "exit", cause: status.signal ?? `code ${status.code}` };
}

/** Makes paths relative to the root, as if the example had run there. */
function withoutScratchPaths(text: string, folder: string): string {
  if (!text.includes("unwrapped-")) return text;
  const url = RegExp.escape(pathToFileURL(folder).href);
  const path = RegExp.escape(folder);
  return text
    .replace(new RegExp(`^ +at .*${url}/preload\\.ts.*\\n`, "gm"), "")
    .replace(new RegExp(`${url}/outside`, "g"), "")
    .replace(
      new RegExp(`${url}/root/([^\\s:"]*)`, "g"),
      (_, rest) => decodeUrl(rest),
    )
    .replace(new RegExp(`${path}[\\\\/](?:root|work)[\\\\/]`, "g"), "")
    .replace(new RegExp(`${path}[\\\\/]work`, "g"), ".");
}
