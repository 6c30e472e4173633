// Follows the imports of one example, and gathers the files that it needs.

import { join, posix, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { MAX_EXAMPLE_BYTES, MAX_LIBRARY_BYTES } from "../base/limits.ts";
import { type Problem, ProblemError, Problems } from "../base/problem.ts";
import { fileUrl, resolveLink, type Root, toPosix } from "../files/root.ts";
import { lineAt } from "../files/text.ts";
import { foldersAbove } from "./config.ts";
import type { Example, Target } from "./types.ts";
import type { Dependency, ModuleGraph } from "./graph.ts";
import { unreadableImport } from "./import_problems.ts";
import { findImports, type Import, isScript } from "./imports.ts";
import { packageFolderOf } from "./node_modules.ts";
import { isExact, isLocked, parseNpm, unpinned } from "./packages.ts";
import { jsrPackageOf, remotePath, remoteText } from "./remote.ts";

/** An import, with the file that has it. */
interface Site extends Import {
  file: string;
  /** Whether the example fails without it: a `require` may be optional. */
  isNeeded: boolean;
}

const PATH = /^(?:\.{0,2}\/|\.\.?$|file:)/;

/** What `require` tries after a path, and `deno info` does not. */
const REQUIRE_ENDINGS = ["", ".js", ".json", "/index.js"];

/** Without a graph, it follows relative imports alone. */
export class ImportWalk {
  readonly files: Example["files"] = {};
  readonly remote: Example["files"] = {};
  readonly resolved: NonNullable<Example["resolved"]> = {};
  readonly npmImports: Record<string, string> = {};
  /** The folders of the packages in node_modules that are imported. */
  readonly packageFolders: Set<string> = new Set();
  /** Files that cannot be read. */
  readonly problems: Problems = new Problems();
  /** Imports that keep the example from running, though it may be shown. */
  readonly unresolved: Problem[] = [];
  /** The specifiers that are not resolved yet, which `deno info` may resolve. */
  readonly open: Set<string> = new Set();
  /** The `npm:` ranges that the graph has no version for. */
  readonly ranges: Set<string> = new Set();
  /** Whether a remote module has such a range, which no lock file need pin. */
  needsRegistry = false;
  readonly #root: Root;
  readonly #path: string;
  readonly #graph: ModuleGraph | undefined;

  constructor(root: Root, path: string, graph?: ModuleGraph) {
    this.#root = root;
    this.#path = path;
    this.#graph = graph;
    this.add(path);
  }

  /** Adds a file of the project, with all that it imports. */
  add(file: string): void {
    if (Object.hasOwn(this.files, file)) return;
    this.files[file] = this.#read(file);
    if (!isScript(file)) return;
    this.#follow(file, this.files[file], fileUrl(join(this.#root.path, file)));
    if (file.endsWith(".js")) this.#addCommonJsManifest(file);
  }

  /** Whether a file lies outside the example's top folder, such as `examples/`. */
  isLibrary(file: string): boolean {
    return !file.startsWith(/^.*?\//.exec(this.#path)?.[0] ?? "");
  }

  #read(file: string): string {
    const limit = this.isLibrary(file) ? MAX_LIBRARY_BYTES : MAX_EXAMPLE_BYTES;
    const text = this.#root.text(file, limit);
    if (isScript(file) || /\.json$/i.test(file)) return text;
    // A file that is imported as text gains no final newline.
    return this.#root.bytes(file).at(-1) === "\n".charCodeAt(0)
      ? text
      : text.replace(/\n$/, "");
  }

  /** Deno runs a `.js` file as CommonJS only if the nearest manifest says so. */
  #addCommonJsManifest(file: string): void {
    const manifest = foldersAbove(file)
      .map((folder) => posix.join(folder, "package.json"))
      .find((path) => this.#root.has(path));
    if (manifest && /"type":\s*"commonjs"/.test(this.#read(manifest))) {
      this.add(manifest);
    }
  }

  #follow(file: string, text: string, url: string): void {
    const module = this.#graph?.module(url);
    const dependencies = new Map(
      module?.dependencies?.map((found) => [found.specifier, found]),
    );
    const { specifier, dependency: type } = module?.typesDependency ?? {};
    if (specifier) dependencies.set(specifier, { specifier, type });

    // Deno also knows of imports that the text lacks, such as a JSX runtime.
    const imports = findImports(text);
    const implied = [...dependencies.keys()]
      .filter((key) => !imports.some(({ specifier }) => specifier === key))
      .map((specifier) => ({ specifier, offset: 0, isLexed: false }));
    for (const found of [...imports, ...implied]) {
      const dependency = dependencies.get(found.specifier);
      const isNeeded = found.isLexed && !/\.d\.[cm]?ts$/.test(file);
      const site = { ...found, file, isNeeded };
      if (dependency) this.#addDependency(site, dependency);
      else if (file in this.files) this.#addUnasked(site);
    }
  }

  #addUnasked(site: Site): void {
    const { file, specifier } = site;
    if (PATH.test(specifier)) {
      const path = specifier.startsWith("file:")
        ? new URL(specifier).pathname
        : resolveLink(file, specifier);
      this.#addLocal(site, path);
    } else if (!/^(?:node|data|blob):/.test(specifier)) {
      this.open.add(specifier);
    }
  }

  #addDependency(site: Site, { code, type, isDynamic }: Dependency): void {
    const { file, specifier } = site;
    const { error } = code ?? type ?? {};
    if (error) return this.#addUnknown(site, error, isDynamic);
    const target: Target = {
      code: code?.specifier && this.#addUrl(site, code.specifier),
      types: type?.specifier &&
        this.#addUrl(
          { ...site, isNeeded: site.isNeeded && !code },
          type.specifier,
        ),
    };
    const targets = Object.values(target).filter(Boolean);
    const plain = specifier.startsWith(".")
      ? resolveLink(file, specifier)
      : this.npmImports[specifier];
    if (targets.some((path) => path !== plain)) {
      (this.resolved[file] ??= {})[specifier] = target;
    }
  }

  #addUnknown(site: Site, error: string, isDynamic = false): void {
    // An entry for `lit` also maps `lit/…`. Deno does that only in deno.json,
    // and not in a separate import map.
    const { name, subpath } = parseNpm(`npm:${site.specifier}`);
    const mapped = this.#graph!.npmTarget(name);
    if (mapped) return void this.#addNpm(site, mapped + subpath);
    this.open.add(site.specifier);
    // The type check reports an unknown name, which may also be the lesson.
    if (!isDynamic && !error.includes("not a dependency")) {
      this.#refuse(site, {
        message: `Deno cannot resolve "${site.specifier}".`,
        detail: error,
        remedy:
          'Correct the import, or install the package with `npm install` or `deno install`. To have Deno download it, put { "nodeModulesDir": "none" } in deno.json.',
      });
    }
  }

  /** Returns what the example calls the module: see `Target`. */
  #addUrl(site: Site, url: string): string | undefined {
    if (url.startsWith("npm:")) return this.#addNpm(site, url);
    if (/^(?:jsr|https?):/.test(url)) return this.#addRemote(site, url);
    if (!url.startsWith("file:")) return undefined;
    const final = this.#graph!.module(url)?.specifier ?? url;
    const absolute = fileURLToPath(final);
    const path = toPosix(relative(this.#root.path, absolute));
    const folder = packageFolderOf(absolute);
    if (!folder || !/(?:^|\/)node_modules\/|^\.\.\//.test(path)) {
      return this.#addLocal(site, path);
    }
    this.packageFolders.add(folder);
    return final;
  }

  #addLocal(site: Site, path: string): string | undefined {
    const endings = site.isLexed ? [""] : REQUIRE_ENDINGS;
    const file = endings.map((ending) => posix.normalize(path + ending))
      .find((file) => this.#root.has(file)) ?? path;
    try {
      this.add(file);
      return file;
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.open.add(site.specifier);
      if (!site.isNeeded) return undefined;
      this.problems.add(...error.problems.map((problem) => ({
        ...this.#placeOf(site),
        ...unreadableImport(this.#root, site.specifier, path, problem),
      })));
    }
  }

  #addNpm(site: Site, url: string): string | undefined {
    const graph = this.#graph!;
    const { name, version, subpath } = parseNpm(url);
    const typesName = typesPackageOf(name);
    const types = graph.npmTarget(typesName) ?? graph.installed(typesName);
    if (types && name !== typesName) {
      this.#addNpm({ ...site, specifier: typesName, isNeeded: false }, types);
    }

    let target = url;
    if (!isExact(version)) {
      const chosen = graph.npmId(url)?.slice(name.length + 1).split("_")[0];
      // A dependency's own ranges are left to Deno, as those inside npm are.
      const isRemote = site.file in this.remote;
      if (!chosen) {
        this.ranges.add(url);
        this.needsRegistry ||= isRemote;
      }
      if (
        !chosen || !isRemote && !isLocked(graph.lock, `npm:${name}`, chosen)
      ) {
        return this.#refuse(site, unpinned(url, site.specifier, name));
      }
      target = `npm:${name}@${chosen}${subpath}`;
    }
    // Two members of a workspace may give one name to different versions.
    const known = this.npmImports[site.specifier] ?? target;
    this.npmImports[known === target ? site.specifier : target] = target;
    return target;
  }

  #addRemote(site: Site, url: string): string | undefined {
    const { lock } = this.#graph!;
    const module = this.#graph!.module(url);
    if (!module?.local) {
      return this.#refuse(site, {
        message: `Cannot download ${url}.`,
        detail: module?.error,
        remedy:
          "Check the name and the version, and that the host can be reached. A module is downloaded once, on first use.",
      });
    }
    const path = remotePath(module);
    const jsr = jsrPackageOf(path);
    const isPinned = site.file in this.remote ||
      (jsr
        ? `${url}/`.includes(`@${jsr.version}/`) || !url.startsWith("jsr:") ||
          isLocked(lock, `jsr:${jsr.name}`, jsr.version)
        : module.specifier in (lock.remote ?? {}));
    if (!isPinned) {
      return this.#refuse(site, unpinned(url, site.specifier, jsr?.name));
    }
    if (!(path in this.remote)) {
      this.remote[path] = remoteText(module);
      this.#follow(path, this.remote[path], module.specifier);
    }
    return path;
  }

  #refuse(site: Site, problem: Problem): undefined {
    if (site.isNeeded) {
      this.unresolved.push({ ...this.#placeOf(site), ...problem });
    }
  }

  #placeOf({ file, offset }: Site): Pick<Problem, "file" | "line"> {
    return file in this.files
      ? { file, line: lineAt(this.files[file], offset) }
      : { file: this.#path };
  }
}

/** `@types/scope__name` for `@scope/name`. */
export function typesPackageOf(name: string): string {
  if (name.startsWith("@types/")) return name;
  return `@types/${name.replace(/^@(.*)\//, "$1__")}`;
}
