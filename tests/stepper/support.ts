// Compiles a program as the editor does, and runs it in this process.

import { format } from "node:util";
import { instrument } from "../../browser/stepper/instrument.ts";
import { installRecorder } from "../../browser/stepper/recorder.ts";
import type { Recording } from "../../browser/stepper/recording.ts";
import { compilerOptions } from "../../engine/check/options.ts";
import ts from "../../engine/deps/typescript.js";

export interface Options {
  legacy?: boolean;
  /** The source of "./helper.ts". */
  helper?: string;
}

export function compile(name, text, words, recorded) {
  return ts.transpileModule(text, {
    fileName: name,
    compilerOptions: {
      ...compilerOptions(words),
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
    },
    transformers: { before: recorded ? [instrument(name)] : [] },
  }).outputText;
}

export function record(source: string, options: Options = {}) {
  return run(source, options, true);
}

/** The lines that a program prints, and then any error that ends it. */
export async function printed(source: string, options: Options, recorded) {
  const { chunks, ending } = await run(source, options, recorded);
  return [
    ...chunks.map(({ text }) => text.trimEnd()),
    ...ending.report ? [ending.report] : [],
  ];
}

let runs = 0;

async function run(source, { legacy, helper = "" }: Options, recorded) {
  const recording: Recording & { full: number } = {
    files: { "main.ts": source, "helper.ts": helper },
    edited: "main.ts",
    steps: [],
    chunks: [],
    ending: { tone: "plain", summary: "Finished." },
    full: 0,
  };
  const words = legacy ? ["legacy", "metadata"] : [];
  const address = (name) => {
    const code = compile(name, recording.files[name], words, recorded)
      .replace("./helper.ts", () => address("helper.ts"));
    return `data:text/javascript,${encodeURIComponent(`${code}//${runs++}`)}`;
  };
  const entry = address("main.ts");
  const originals = [
    [console, "log"],
    [globalThis, "Proxy"],
    [Proxy, "revocable"],
    [performance, "now"],
    [Date, "now"],
  ].map(([owner, key]) => [owner, key, owner[key]]);
  console.log = (...values) =>
    recording.chunks.push({ stream: "stdout", text: `${format(...values)}\n` });
  if (recorded) {
    installRecorder({
      entry: "main.ts",
      printed: () => recording.chunks.length,
      step: (step) => recording.steps.push(structuredClone(step)),
      full: () => recording.full++,
    });
  }
  try {
    await import(entry);
  } catch (error) {
    recording.ending = {
      tone: "failure",
      summary: "Uncaught.",
      report: `${error}`,
    };
  } finally {
    for (const [owner, key, value] of originals) owner[key] = value;
  }
  return recording;
}
