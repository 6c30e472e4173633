/** In the order of their imports. */
const MODULES = ["agreement", "refusals", "driver"];

/** Python source that defines the modules in child/, as `_driver` and so on. */
export function driverScript(): string {
  return "import sys, types\n" +
    MODULES.map((name) =>
      `module = sys.modules["_${name}"] = types.ModuleType("_${name}")
exec(compile(${
        JSON.stringify(ownFile(`child/${name}.py`))
      }, "<driver>", "exec"), vars(module))\n`
    ).join("");
}

export function ownFile(path: string): string {
  return Deno.readTextFileSync(new URL(path, import.meta.url));
}
