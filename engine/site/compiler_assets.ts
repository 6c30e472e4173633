// TypeScript and its declarations, as the editor's Worker fetches them.

import { dirname, join } from "node:path";
import type { SiteFiles } from "../base/urls.ts";
import type TypeScript from "../deps/typescript.js";
import { MISSING_IN_EDITOR } from "../figure/editor_globals.ts";
import { bundle } from "../run/bundle.ts";

export interface Declarations {
  /** TypeScript's `lib.esnext.d.ts` and all that it refers to, by file name. */
  libraries: Record<string, string>;
  /** Deno's, and the part of Node's that shows through them. */
  globals: Record<string, string>;
  /** Those of reflect-metadata, and the package itself, which is one script. */
  reflection: { types: string; code: string };
}

export async function compilerAssets(): Promise<SiteFiles> {
  const { default: ts } = await import("../deps/typescript.js");
  const files = await bundle({
    "editor/typescript.js": `npm:typescript@${ts.version}`,
  });
  const types = await declarations(dirname(ts.getDefaultLibFilePath({})));
  for (const texts of [types.libraries, types.globals]) {
    for (const name in texts) texts[name] = withoutMissing(ts, texts[name]);
  }
  return files.set("editor/declarations.json", JSON.stringify(types));
}

/** Declarations without the values that the editor cannot supply. Types stay. */
function withoutMissing(ts: typeof TypeScript, text: string): string {
  const file = ts.createSourceFile("a.d.ts", text, ts.ScriptTarget.Latest);
  let kept = "";
  let from = 0;
  const visit = (node: TypeScript.Node, owner: string): void => {
    const declared = ts.isVariableStatement(node)
      ? node.declarationList.declarations[0]
      : node;
    const own = (declared as { name?: { text?: string } }).name?.text;
    const name = owner + (own ?? "");
    const isType = ts.isInterfaceDeclaration(node);
    const isGlobalBlock = node.flags & ts.NodeFlags.GlobalAugmentation;
    if (own && !isType && !isGlobalBlock && MISSING_IN_EDITOR.test(name)) {
      kept += text.slice(from, node.pos);
      from = node.end;
      return;
    }
    // A namespace adds nothing to a name: Node declares its globals in several.
    const inner = !own || ts.isModuleDeclaration(node) ? owner : `${name}.`;
    ts.forEachChild(declared, (child) => visit(child, inner));
  };
  visit(file, "");
  return kept + text.slice(from);
}

/** `folder` holds TypeScript's libraries. */
async function declarations(folder: string): Promise<Declarations> {
  const { denoDeclarations } = await import("../check/globals.ts");
  const { NODE_TYPES } = await import("../deps/node_types.ts");
  const { reflectMetadataFile } = await import("../deps/reflect_metadata.ts");

  const libraries: Declarations["libraries"] = {};
  const add = (library: string): void => {
    const name = `lib.${library}.d.ts`;
    if (name in libraries) return;
    libraries[name] = Deno.readTextFileSync(join(folder, name));
    const references = libraries[name].matchAll(/<reference lib="(.*?)"/g);
    for (const [, other] of references) add(other);
  };
  add("esnext");

  const node = (name: string): string =>
    Deno.readTextFileSync(join(NODE_TYPES, name));
  return {
    libraries,
    globals: {
      "deno.d.ts": denoDeclarations(),
      "timers.d.ts": node("timers.d.ts"),
      "globals.d.ts": node("globals.d.ts"),
    },
    reflection: {
      types: Deno.readTextFileSync(await reflectMetadataFile("index.d.ts")),
      code: Deno.readTextFileSync(await reflectMetadataFile("Reflect.js")),
    },
  };
}
