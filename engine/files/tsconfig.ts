// The options of a tsconfig.json, found without loading TypeScript. The package
// get-tsconfig would accept invalid JSON, and add options that the file only implies.

import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";

export interface TsConfig {
  compilerOptions?: Record<string, unknown>;
  extends?: string | string[];
  files?: string[];
  include?: string[];
  exclude?: string[];
  references?: { path: string }[];
}

export interface TsConfigReader {
  read(file: string): TsConfig;
  /** Told of a base that is missing or circular, which is then left out. */
  skip(file: string, reason: string): void;
}

/** A tsconfig.json with what it inherits. Its paths and patterns are absolute. */
export interface TsProject {
  compilerOptions: Record<string, unknown>;
  files?: string[];
  include?: string[];
  exclude?: string[];
  /** The first target of each entry in `compilerOptions.paths`. */
  paths?: Record<string, string>;
}

/** The settings that a tsconfig.json gives its project's own source. */
export function tsProject(file: string, reader: TsConfigReader): TsProject {
  // A tsconfig.json with no files of its own stands for its first reference.
  const { files, references: [first] = [] } = reader.read(file);
  const project = files?.length === 0 && first
    ? locate(resolve(dirname(file), first.path), file, reader)
    : file;
  return project ? withBases(project, reader, []) : { compilerOptions: {} };
}

function withBases(
  file: string,
  reader: TsConfigReader,
  seen: string[],
): TsProject {
  if (seen.includes(file)) {
    reader.skip(file, "it extends itself");
    return { compilerOptions: {} };
  }
  const config = reader.read(file);
  const layers = [config.extends ?? []].flat()
    .flatMap((name) => locate(name, file, reader) ?? [])
    .map((base) => withBases(base, reader, [...seen, file]))
    .concat(withAbsolutePaths(config, dirname(file)));
  const options = layers.map(({ compilerOptions }) => compilerOptions);
  return Object.assign({}, ...layers, {
    compilerOptions: Object.assign({}, ...options),
  });
}

function withAbsolutePaths(
  { compilerOptions = {}, files, include, exclude }: TsConfig,
  folder: string,
): TsProject {
  const absolute = (path: string): string => resolve(folder, path);
  const { baseUrl = ".", paths } = compilerOptions as {
    baseUrl?: string;
    paths?: Record<string, string[]>;
  };
  const targets = Object.entries(paths ?? {})
    .map(([key, [target = ""]]) => [key, resolve(folder, baseUrl, target)]);
  return {
    compilerOptions,
    ...files && { files: files.map(absolute) },
    ...include && { include: include.map(absolute) },
    ...exclude && { exclude: exclude.map(absolute) },
    ...paths && { paths: Object.fromEntries(targets) },
  };
}

function locate(
  name: string,
  from: string,
  reader: TsConfigReader,
): string | undefined {
  for (const candidate of [`${name}/tsconfig.json`, name]) {
    try {
      const file = createRequire(from).resolve(candidate);
      if (file.endsWith(".json")) return file;
    } catch {
      // The next spelling may be the right one.
    }
  }
  reader.skip(from, `${name} is missing`);
}
