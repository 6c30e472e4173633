// A copy of an example's files, and a Deno that sees nothing else.

import { symlinkSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { Example } from "../example/example.ts";
import { importsOf } from "../example/imports.ts";
import type { Installation } from "../example/install.ts";
import { parseNpm, pinsOf } from "../example/packages.ts";
import { decodeUrl, isDirectory } from "../files/root.ts";
import { scratchFolder, writeFiles } from "../files/scratch.ts";
import { type Grants, grantsFor, permissionsOf } from "./access.ts";

/**
 * Page faults are much of a short process's cost. This has glibc take memory in
 * a few large steps, and other systems ignore it.
 */
const QUICK_START = [
  "hugetlb=1",
  "arena_max=1",
  `top_pad=${2 ** 24}`,
  `mmap_threshold=${2 ** 24}`,
].map((setting) => `glibc.malloc.${setting}`).join(":");

/** Windows cannot load its own libraries without these. */
const SYSTEM_VARIABLES = Deno.build.os === "windows"
  ? ["SystemRoot", "SystemDrive", "windir"]
  : [];

/** The whole environment of a Deno that runs an author's code. */
export function bareEnvironment(
  denoDir: string,
  temporary: string,
): Record<string, string> {
  return {
    ...Object.fromEntries(
      SYSTEM_VARIABLES.map((name) => [name, Deno.env.get(name) ?? ""]),
    ),
    // Not the user's cache, where localStorage would outlast the run.
    DENO_DIR: denoDir,
    DENO_NO_PACKAGE_JSON: "1",
    DENO_NO_UPDATE_CHECK: "1",
    GLIBC_TUNABLES: QUICK_START,
    NO_COLOR: "1",
    TEMP: temporary,
    TMP: temporary,
    TMPDIR: temporary,
    TZ: "UTC",
  };
}

/** Where `TZ` is not enough, writes a script to `folder` and has it run first. */
export function timeZoneFlags(folder: string): string[] {
  if (Deno.build.os !== "windows") return [];
  const path = join(folder, "utc.ts");
  Deno.writeFileSync(
    path,
    Deno.readFileSync(new URL("utc.ts", import.meta.url)),
  );
  return [`--preload=${fileUrl(path)}`];
}

export class Sandbox {
  /** The working directory, which starts empty. */
  readonly work: string;
  /** What `--permission-set=example` grants. */
  readonly grants: Grants;
  /** What keeps Deno to the copy and the packages. */
  readonly flags: string[];
  readonly env: Record<string, string>;
  readonly #folder: string;
  readonly #installation: Installation | undefined;

  /** Fills `folder`. The examples have the same settings and packages. */
  constructor(
    folder: string,
    examples: Example[],
    installation?: Installation,
  ) {
    this.#folder = folder;
    this.#installation = installation;
    this.work = join(folder, "work");
    Deno.mkdirSync(this.work);
    for (const { files } of examples) {
      writeFiles(join(folder, "root"), Object.entries(files));
    }
    const [{ words }] = examples;
    this.grants = grantsFor(examples[0], this.work, installation);
    const imports = Object.assign({}, ...examples.map((e) => e.npm?.imports));
    const config = this.write(
      "deno.json",
      JSON.stringify({
        imports: {
          ...builtIns(examples),
          // For `import.meta.resolve`, which may name any file of a package.
          ...Object.fromEntries(
            pinsOf(imports).map((pin) => [parseNpm(pin).name, pin]),
          ),
          ...imports,
          // Deno asks no permission for a static import of a local file, so every
          // file outside the copy is mapped to a place where there is nothing.
          "file:///": `${fileUrl(folder)}/outside/`,
          // A package's `require` of an ES module goes through this map too.
          ...Object.fromEntries(
            [folder, ...this.grants.packages].map((path) =>
              Array(2).fill(`${fileUrl(path)}/`)
            ),
          ),
        },
        nodeModulesDir: "none",
        permissions: { example: permissionsOf(this.grants) },
        ...words.includes("legacy") && {
          compilerOptions: {
            experimentalDecorators: true,
            emitDecoratorMetadata: words.includes("metadata"),
          },
        },
      }),
    );
    const denoDir = join(scratchFolder(), installation ? "deno-npm" : "deno");
    this.env = bareEnvironment(denoDir, this.work);
    this.flags = [
      "--no-remote",
      ...timeZoneFlags(folder),
      `--config=${config}`,
      ...installation
        ? this.#offer(installation, pinsOf(imports), denoDir)
        : ["--no-npm", "--no-lock"],
    ];
  }

  /** The address of an example's file in the copy. */
  urlOf(path: string): string {
    return fileUrl(join(this.#folder, "root", path));
  }

  /** Puts a file beside the copy, where the example cannot read it. */
  write(name: string, text: string): string {
    const path = join(this.#folder, name);
    Deno.writeTextFileSync(path, text);
    return path;
  }

  /** Makes paths relative to the root, as if the example had run there. */
  withoutPaths(text: string): string {
    for (const found of Object.values(this.#installation?.packages ?? {})) {
      const { name, version, localPath } = found;
      text = text.replace(
        new RegExp(`(?:${spellings(localPath)})[\\\\/]`, "g"),
        `npm:${name}@${version}/`,
      );
    }
    if (!text.includes("unwrapped-")) return text;
    const folder = `(?:${spellings(this.#folder)})[\\\\/]`;
    return text
      .replace(
        new RegExp(`^ +at .*${folder}(?:preload|utc)\\.ts.*\\n`, "gm"),
        "",
      )
      .replace(new RegExp(`${folder}outside`, "g"), "")
      .replace(
        new RegExp(`${folder}root[\\\\/]([^\\s:"]*)`, "g"),
        (whole, rest) => whole.startsWith("file:") ? decodeUrl(rest) : rest,
      )
      .replace(new RegExp(`${folder}work[\\\\/]`, "g"), "")
      .replace(new RegExp(`${folder}work`, "g"), ".");
  }

  /** Lends Deno the user's downloads, and nothing else of the user's cache. */
  #offer(
    { cache, lock, packages }: Installation,
    pins: string[],
    denoDir: string,
  ): string[] {
    if (!isDirectory(join(denoDir, "npm"))) {
      Deno.mkdirSync(denoDir, { recursive: true });
      symlinkSync(cache, join(denoDir, "npm"), "junction");
    }
    // The cache has a folder for each registry.
    const registries = Object.values(packages).map(({ name, registryUrl }) =>
      `${
        /^@.*\//.exec(name)?.[0].replace("/", ":") ?? ""
      }registry=${registryUrl}\n`
    );
    this.write(".npmrc", [...new Set(registries)].join(""));
    // Unless the lock names what deno.json imports, `deno check` asks the registry.
    const workspace = { dependencies: pins };
    const whole = JSON.stringify({ ...JSON.parse(lock), workspace });
    return ["--cached-only", `--lock=${this.write("deno.lock", whole)}`];
  }
}

/** `--no-npm` also ends Deno's reading of "path" as "node:path". */
function builtIns(examples: Example[]): Record<string, string> {
  const names = examples.flatMap(({ files }) => importsOf(files))
    .map(({ specifier }) => specifier)
    .filter((name) => isBuiltin(name) && !name.startsWith("node:"));
  return Object.fromEntries(names.map((name) => [name, `node:${name}`]));
}

/** As Deno spells it, which leaves more characters as they are than Node does. */
export function fileUrl(path: string): string {
  return pathToFileURL(path).href.replace(/%7E|%5B|%5D|%5E|%7C/g, decodeUrl);
}

/** A pattern for a path as a URL, as a decoded one in a trace, and as itself. */
function spellings(path: string): string {
  const url = fileUrl(path);
  return [url, decodeUrl(url), path, path.replaceAll(sep, "/")]
    .map(RegExp.escape).join("|");
}
