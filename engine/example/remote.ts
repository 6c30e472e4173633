// Modules from JSR and from URLs. An example holds their text, under a made-up
// path, so that its run needs neither the network nor the user's cache.

import type { Module } from "./graph.ts";
import type { Package } from "./packages.ts";

const REMOTE_FOLDER = "unwrapped-remote/";

const EXTENSIONS: Record<string, string> = {
  Dts: ".d.ts",
  JavaScript: ".js",
  TypeScript: ".ts",
};

/** `unwrapped-remote/jsr/@std/text@1.0.19/mod.ts`, or `…/https/host/path`. */
export function remotePath({ specifier, mediaType = "" }: Module): string {
  const jsr = (Deno.env.get("JSR_URL") ?? "https://jsr.io").replace(
    /\/?$/,
    "/",
  );
  const path = specifier.startsWith(jsr)
    ? `jsr/${specifier.slice(jsr.length).replace(/(?<=^[^/]+\/[^/]+)\//, "@")}`
    : specifier.replace("://", "/");
  const hasExtension = /\.(?:[cm]?[jt]sx?|json)$/.test(path);
  return REMOTE_FOLDER + path.replace(/[^\w@./+-]/g, "_") +
    (hasExtension ? "" : EXTENSIONS[mediaType] ?? "");
}

/** The module's source, without the note that Deno's cache appends. */
export function remoteText({ local }: Module): string {
  return Deno.readTextFileSync(local!)
    .replace(/\n\/\/ denoCacheMetadata=.*$/, "");
}

/** The JSR package that holds the module at a `remotePath`. */
export function jsrPackageOf(path: string): Package | undefined {
  const pattern = new RegExp(`^${REMOTE_FOLDER}jsr/(@[^@]+)@([^/]+)/`);
  const [, name, version] = pattern.exec(path) ?? [];
  return name ? { name, version } : undefined;
}

/** Spells each `remotePath` in a text as `jsr:@std/…` or as its URL. */
export function withRemoteNames(text: string): string {
  return text.replace(
    new RegExp(`${REMOTE_FOLDER}(\\w+)/`, "g"),
    (_, scheme) => scheme === "jsr" ? "jsr:" : `${scheme}://`,
  );
}
