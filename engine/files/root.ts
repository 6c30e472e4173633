import { isAbsolute, join, posix, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { formatBytes, MAX_EXAMPLE_BYTES } from "../base/limits.ts";
import { ProblemError } from "../base/problem.ts";
import { nearest } from "../base/suggest.ts";
import { decodeText } from "./text.ts";

/**
 * Reads the files of the book's root folder. Paths are relative to the root, with
 * forward slashes. A `Root` caches what it reads, so make one for each build.
 */
export class Root {
  readonly path: string;
  /** Every path that was asked for, found or not: what a watcher must watch. */
  readonly touched: Set<string> = new Set();
  readonly #folders = new Map<string, Deno.DirEntry[]>();
  /** Each example asks for the same missing configuration files, and a miss is slow. */
  readonly #missing = new Set<string>();
  readonly #texts = new Map<string, string>();

  constructor(path: string) {
    this.path = Deno.realPathSync(path);
  }

  /** The decoded text of a file. */
  text(file: string, maxBytes: number = MAX_EXAMPLE_BYTES): string {
    let text = this.#texts.get(file);
    if (text === undefined) {
      text = decodeText(this.bytes(file, maxBytes), file);
      this.#texts.set(file, text);
    }
    return text;
  }

  bytes(file: string, maxBytes: number = Infinity): Uint8Array {
    try {
      const path = this.#locate(file);
      const { isFile, size } = Deno.statSync(path);
      if (!isFile) {
        unreadable(file, "This is not a regular file.", "Link to a file.");
      }
      if (size > maxBytes) {
        unreadable(
          file,
          `The file is ${formatExcess(size - maxBytes)} over the limit of ${
            formatBytes(maxBytes)
          }.`,
          "Split it into smaller files.",
        );
      }
      return Deno.readFileSync(path);
    } catch (error) {
      if (error instanceof ProblemError) throw error;
      unreadable(
        file,
        `The file cannot be read: ${(error as Error).message}`,
        "Check its permissions, and its target if it is a symbolic link.",
      );
    }
  }

  /** Whether the file exists. A missing file is added to `touched` too. */
  has(file: string): boolean {
    if (this.#missing.has(file)) return false;
    try {
      return Deno.statSync(this.#locate(file)).isFile;
    } catch {
      this.#missing.add(file);
      return false;
    }
  }

  /**
   * The path with its symbolic links resolved. A missing file keeps its path, so
   * that reading the file reports the mistyped link or import.
   */
  target(file: string): string {
    try {
      return toPosix(relative(this.path, this.#locate(file)));
    } catch {
      return file;
    }
  }

  /** The files under a folder, sorted, without hidden ones and node_modules. */
  list(folder: string, above: string[] = []): string[] {
    const real = realPath(join(this.path, folder));
    if (real === undefined || above.includes(real)) return [];
    if (!isInside(this.path, real)) leavesByLink(folder);
    return this.#entries(real)
      .filter(({ name }) => !/^\.|~$|^node_modules$/.test(name))
      .flatMap((entry) => {
        const path = posix.join(folder, entry.name);
        const isFolder = entry.isDirectory ||
          entry.isSymlink && isDirectory(join(real, entry.name));
        return isFolder ? this.list(path, [...above, real]) : [path];
      })
      .sort();
  }

  /**
   * Walks a path name by name, so that a wrong letter case fails on every file
   * system and not only after the book has moved to Linux.
   */
  #locate(file: string): string {
    if (posix.isAbsolute(file) || file.split("/").includes("..")) {
      unreadable(
        file,
        "This path leaves the book's root folder.",
        "Move the file into examples/ and use a relative path to it.",
      );
    }
    this.touched.add(file);
    let path = this.path;
    const parts = file.split("/");
    for (const [depth, part] of parts.entries()) {
      const entries = this.#entries(path);
      const entry = entries.find(({ name }) => name === part) ??
        // macOS and Linux may store one accented name in different forms.
        entries.find(({ name }) => name.normalize() === part.normalize());
      if (!entry) {
        const near = nearest(part, entries.map(({ name }) => name));
        unreadable(
          file,
          near?.toLowerCase() === part.toLowerCase()
            ? `The letter case differs from the real name, "${near}".`
            : "There is no such file.",
          near
            ? `Did you mean ${parts.with(depth, near).join("/")}?`
            : "Create the file, or correct the path.",
        );
      }
      path = join(path, entry.name);
      if (entry.isSymlink) {
        path = Deno.realPathSync(path);
        if (!isInside(this.path, path)) leavesByLink(file);
        this.touched.add(toPosix(relative(this.path, path)));
      }
    }
    return path;
  }

  #entries(path: string): Deno.DirEntry[] {
    let entries = this.#folders.get(path);
    if (!entries) {
      entries = isDirectory(path) ? [...Deno.readDirSync(path)] : [];
      this.#folders.set(path, entries);
    }
    return entries;
  }
}

/** The path that a relative URL in `file` points at, without its fragment. */
export function resolveLink(file: string, url: string): string {
  // An author on Windows may write `..\examples\a.ts`.
  const path = decodeUrl(url.replace(/[?#].*/s, "")).replaceAll("\\", "/");
  return path.startsWith("/") ? path : posix.join(posix.dirname(file), path);
}

/** Undoes percent-encoding, except in a name such as `100%.md`, which has none. */
export function decodeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * A path's URL as `deno info` and stack traces spell it. Node would encode the
 * brackets of `[id].ts`, and the `~` of Windows's `RUNNER~1`.
 */
export function fileUrl(path: string): string {
  return pathToFileURL(path).href.replace(/%7E|%5B|%5D|%5E|%7C/g, decodeUrl);
}

/** Whether `path` is `folder` or lies under it. Both are absolute. */
export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

export function toPosix(path: string): string {
  return path.replaceAll(sep, "/");
}

export function isDirectory(path: string): boolean {
  try {
    return Deno.statSync(path).isDirectory;
  } catch {
    return false;
  }
}

/** The path with its symbolic links resolved, or `undefined` if it is missing. */
export function realPath(path: string): string | undefined {
  try {
    return Deno.realPathSync(path);
  } catch {
    return undefined;
  }
}

function formatExcess(bytes: number): string {
  if (bytes >= 1024) return formatBytes(bytes);
  return bytes === 1 ? "1 byte" : `${bytes} bytes`;
}

function unreadable(file: string, message: string, remedy: string): never {
  throw new ProblemError({ file, message, remedy });
}

function leavesByLink(file: string): never {
  unreadable(
    file,
    "A symbolic link on this path leaves the book's root folder.",
    "Replace the link with a copy of what it points at.",
  );
}
