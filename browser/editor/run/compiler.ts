/// <reference lib="dom" />

import {
  initialize,
  transform,
  type TransformFailure,
  version,
} from "../../../engine/deps/esbuild_wasm.ts";
import { type Position, quote } from "./places.ts";

/** Set by the bundler. A host that compresses the file gives another length. */
declare const WASM_BYTES: number;

export const COMPILER = `esbuild ${version}`;

export interface SourceFile {
  name: string;
  source: string;
}

/** A mistake found before the program could start. Its message is ready to show. */
export class CompileError extends Error {
  readonly file: string;
  readonly line: number;

  constructor(text: string, { name, source }: SourceFile, at: Position) {
    const place = `    at ${name}:${at.line}:${at.column}`;
    super([`error: ${text}`, ...quote(source, at), place].join("\n"));
    this.file = name;
    this.line = at.line;
  }
}

let loading: Promise<void> | undefined;
const watchers = new Set<(share: number) => void>();

/** Loads the compiler once for the page, or again after a failure. */
export async function loadCompiler(
  onProgress: (share: number) => void = () => {},
): Promise<void> {
  watchers.add(onProgress);
  try {
    await (loading ??= download().then((wasmModule) =>
      initialize({ wasmModule })
    ));
  } catch (error) {
    loading = undefined;
    throw error;
  } finally {
    watchers.delete(onProgress);
  }
}

async function download(): Promise<WebAssembly.Module> {
  const response = await fetch(new URL("esbuild.wasm", import.meta.url));
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  let received = 0;
  const counted = response.body!.pipeThrough(
    new TransformStream<Uint8Array, Uint8Array>({
      transform(bytes, stream): void {
        received += bytes.length;
        watchers.forEach((watch) => watch(received / WASM_BYTES));
        stream.enqueue(bytes);
      },
    }),
  );
  // Not every host knows the type that streaming compilation insists on.
  const headers = { "content-type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(counted, { headers }));
}

/**
 * Compiles one file. Bundling would be simpler, but it renames what two files
 * both declare and turns `const` into `var`, and the book is about such things.
 */
export async function compile(
  file: SourceFile,
  { legacy, main }: { legacy: boolean; main: boolean },
): Promise<{ code: string; mappings: string }> {
  const isJson = file.name.endsWith(".json");
  const isJs = file.name.endsWith(".js");
  try {
    const { code, map } = await transform(file.source, {
      loader: isJson ? "json" : isJs ? "js" : "ts",
      format: isJson ? "esm" : undefined,
      // esnext leaves decorators in place, as Deno does in a .js file.
      target: isJs ? "esnext" : "es2022",
      keepNames: true,
      charset: "utf8",
      sourcemap: true,
      sourcesContent: false,
      define: { "import.meta.main": String(main) },
      tsconfigRaw: { compilerOptions: { experimentalDecorators: legacy } },
    });
    return { code, mappings: JSON.parse(map).mappings };
  } catch (error) {
    const [first] = (error as TransformFailure).errors ?? [];
    if (!first?.location) throw error;
    const { line, column, lineText } = first.location;
    // esbuild counts columns in bytes.
    const before = new TextEncoder().encode(lineText).subarray(0, column);
    throw new CompileError(first.text, file, {
      line,
      column: new TextDecoder().decode(before).length + 1,
    });
  }
}
