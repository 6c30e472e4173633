// Asks `deno info` what the imports of some examples stand for.

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { denoPath } from "../base/deno_path.ts";
import { parseJsonc } from "../files/json.ts";
import { fileUrl, type Root } from "../files/root.ts";
import { removeQuietly, scratchFolder, writeFiles } from "../files/scratch.ts";
import { decodeText } from "../files/text.ts";
import type { Config } from "./config.ts";
import { DOWNLOAD_SECONDS, QUIET_ENVIRONMENT } from "./install.ts";
import type { Package, WholeLock } from "./packages.ts";

export interface Resolution {
  /** A URL. */
  specifier?: string;
  error?: string;
}

export interface Dependency {
  /** As the importing file has it. */
  specifier: string;
  code?: Resolution;
  type?: Resolution;
  isDynamic?: boolean;
  npmPackage?: string;
}

export interface Module {
  specifier: string;
  /** Where a downloaded module is in Deno's cache. */
  local?: string;
  mediaType?: string;
  /** `name@version`, followed by the versions of any peer dependencies. */
  npmPackage?: string;
  dependencies?: Dependency[];
  typesDependency?: { specifier: string; dependency?: Resolution };
  error?: string;
}

interface Info {
  roots: string[];
  modules: Module[];
  redirects: Record<string, string>;
  npmPackages?: Record<string, Package>;
}

export class ModuleGraph {
  /** Why Deno gave no graph, such as an invalid configuration file. */
  readonly failure?: string;
  /** The project's lock file, as it was before Deno added to its copy. */
  readonly lock: WholeLock;
  readonly #info: Info = { roots: [], modules: [], redirects: {} };
  readonly #modules: Map<string, Module>;
  readonly #installed: Package[];

  /**
   * `files` are relative to the root, and `names` are specifiers to look up.
   * Without `npm`, Deno ignores package.json and asks the npm registry nothing.
   * With it, Deno may download every package that the project names.
   */
  constructor(
    root: Root,
    config: Config,
    { files, names, npm }: { files: string[]; names: string[]; npm: boolean },
  ) {
    const { path, lockFile } = config;
    const lock = lockFile &&
      decodeText(Deno.readFileSync(lockFile), "deno.lock");
    this.lock = parseJsonc(lock ?? "", "deno.lock");

    const folder = join(scratchFolder(), "graph");
    const urls = files.map((file) => fileUrl(join(root.path, file)));
    const imports = [...urls, ...names]
      .map((specifier) => `import ${JSON.stringify(specifier)};\n`);
    writeFiles(folder, [["all.js", imports.join("")]]);
    // A copy, since Deno writes to the lock file that it is given.
    if (lock) writeFiles(folder, [["deno.lock", lock]]);
    const { status, stdout, stderr, error } = spawnSync(denoPath(), [
      ...["info", "--json", "--quiet", "--frozen-lockfile=false"],
      `--lock=${join(folder, "deno.lock")}`,
      ...config.isExplicit ? [`--config=${join(root.path, path!)}`] : [],
      ...npm ? [] : ["--no-npm"],
      fileUrl(join(folder, "all.js")),
    ], {
      cwd: join(root.path, config.folder),
      encoding: "utf8",
      env: {
        ...Deno.env.toObject(),
        ...QUIET_ENVIRONMENT,
        DENO_NO_PACKAGE_JSON: npm ? undefined : "1",
      },
      maxBuffer: Infinity,
      timeout: DOWNLOAD_SECONDS * 1000,
    });
    removeQuietly(folder);
    if (status === 0) this.#info = JSON.parse(stdout);
    else this.failure = stderr || error?.message || "Deno was stopped.";
    this.#installed = npm ? Object.values(this.#info.npmPackages ?? {}) : [];
    this.#modules = new Map(this.#info.modules.map((m) => [m.specifier, m]));
  }

  /** The module at a URL, after redirects. */
  module(url: string): Module | undefined {
    const { redirects } = this.#info;
    const seen = new Set<string>();
    for (; url in redirects && !seen.has(url); url = redirects[url]) {
      seen.add(url);
    }
    return this.#modules.get(url);
  }

  /** The `npm:` specifier that the import map has for one of the `names`. */
  npmTarget(name: string): string | undefined {
    const target = this.#lookUp(name)?.code?.specifier;
    return target?.startsWith("npm:") ? target : undefined;
  }

  /** The package that Deno chose for a range, or for one of the `names` took from the lock. */
  npmId(range: string): string | undefined {
    return this.module(range)?.npmPackage ?? this.#lookUp(range)?.npmPackage;
  }

  /** The `npm:` specifier of a package that Deno installed, as for package.json. */
  installed(name: string): string | undefined {
    const found = this.#installed.find((other) => other.name === name);
    return found && `npm:${name}@${found.version}`;
  }

  #lookUp(name: string): Dependency | undefined {
    return this.module(this.#info.roots[0])?.dependencies
      ?.find(({ specifier }) => specifier === name);
  }
}
