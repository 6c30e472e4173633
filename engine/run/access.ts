// What an example may reach, and what Deno's audit log says that it tried to.

import { resolve } from "node:path";
import type { Example } from "../example/example.ts";
import { meaningOf } from "../example/words.ts";
import { isInside } from "../files/root.ts";

/** Deno looks for this variable whenever node:test is given a test. */
export const NODE_TEST_VARIABLE = "NODE_TEST_REPORTER";

/** Facts of the machine that packages ask for, and that tell nothing of its user. */
const SYSTEM_FACTS = ["cpus", "osRelease"];

export interface Grants {
  /** The working directory. */
  work: string;
  /** Whether that may be read and written. */
  files: boolean;
  test: boolean;
  /** Whether it imports packages or a library, which see an empty environment. */
  dependencies: boolean;
  /** Folders that may be read. With any of these, other files seem absent. */
  packages: string[];
}

export type Use = "files" | "packages" | "absent" | "env" | "sys" | "test";

export interface Accesses {
  used: Set<Use>;
  /** The first that was not granted: `env access to "HOME"`. */
  refused?: string;
}

interface Access {
  permission: string;
  value?: unknown;
}

export function grantsFor(
  { words, library, resolved }: Example,
  work: string,
  packages: string[],
): Grants {
  const { usesFiles = false, subcommand } = meaningOf(words);
  return {
    work,
    files: usesFiles,
    test: subcommand === "test",
    dependencies: Boolean(packages.length > 0 || library || resolved),
    packages,
  };
}

/** As `deno.json` takes them, since a flag cannot name a path with a comma. */
export function permissionsOf(
  { work, files, dependencies, packages }: Grants,
): object {
  const own = files ? [work] : [];
  return {
    ...files && { read: own, write: own },
    ...packages.length > 0 && {
      read: { allow: [...own, ...packages], ignore: true },
    },
    ...dependencies && { env: { ignore: true }, sys: SYSTEM_FACTS },
  };
}

/** Deno logs each access it is asked for, so a caught refusal is seen too. */
export function readAudit(log: string, grants: Grants): Accesses {
  const used = new Set<Use>();
  for (const line of log.split("\n").slice(0, -1)) {
    const access: Access = JSON.parse(line);
    const use = useOf(access, grants);
    if (!use) {
      const target = access.value ? ` to ${JSON.stringify(access.value)}` : "";
      return { used, refused: `${access.permission} access${target}` };
    }
    used.add(use);
  }
  return { used };
}

function useOf(
  { permission, value }: Access,
  { work, files, test, dependencies, packages }: Grants,
): Use | false {
  switch (permission) {
    case "env":
      return value === NODE_TEST_VARIABLE
        ? test && "test"
        : dependencies && "env";
    case "sys":
      return dependencies && SYSTEM_FACTS.includes(String(value)) && "sys";
    case "read":
    case "write": {
      const path = resolve(work, String(value));
      // Deno refuses a write to a package's folder, but logs a write for each
      // read through node:fs.
      if (packages.some((folder) => isInside(folder, path))) return "packages";
      if (files && isInside(work, path)) return "files";
      return packages.length > 0 && permission === "read" && "absent";
    }
    default:
      return false;
  }
}
