import type { Chunk } from "../../../engine/run/output.ts";
import { format, show } from "./format.ts";
import type { Outlet } from "./outlet.ts";
import { table } from "./table.ts";

/** The methods of Deno's console. */
export function consoleMethods(outlet: Outlet): Partial<Console> {
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  let indent = "";

  const print = (stream: Chunk["stream"], render: () => string): void =>
    outlet.write(
      stream,
      () => `${indent}${render().replaceAll("\n", `\n${indent}`)}\n`,
    );
  const log = (...values: unknown[]): void =>
    print("stdout", () => format(values));
  const error = (...values: unknown[]): void =>
    print("stderr", () => format(values));
  const group = (...values: unknown[]): void => {
    if (values.length > 0) log(...values);
    indent += "  ";
  };
  const timeLog = (label = "default", ...values: unknown[]): void => {
    const start = starts.get(label);
    if (start === undefined) return error(`Timer '${label}' does not exist`);
    const ms = performance.now() - start;
    const digits = ms < 1 ? 3 : ms < 10 ? 2 : ms < 100 ? 1 : 0;
    log("%s", `${label}: ${ms.toFixed(digits)}ms`, ...values);
  };

  return {
    log,
    info: log,
    debug: log,
    dirxml: log,
    warn: error,
    error,
    group,
    groupCollapsed: group,
    groupEnd(): void {
      indent = indent.slice(2);
    },
    dir(value: unknown, options?: object): void {
      if (typeof value === "string") log(value);
      else print("stdout", () => show(value, options));
    },
    table(data: unknown, properties?: string[]): void {
      if (typeof data !== "object" || data === null) log(data);
      else print("stdout", () => table(data, properties));
    },
    assert(condition?: boolean, ...values: unknown[]): void {
      if (condition) return;
      const reason = values.length > 0 ? `: ${format(values)}` : "";
      error(`Assertion failed${reason}`);
    },
    trace(...values: unknown[]): void {
      const frames = new Error().stack?.replace(/^Error/, "");
      error(`Trace${values.length > 0 ? `: ${format(values)}` : ""}${frames}`);
    },
    count(label = "default"): void {
      counts.set(label, (counts.get(label) ?? 0) + 1);
      log(`${label}: ${counts.get(label)}`);
    },
    countReset(label = "default"): void {
      counts.delete(label);
    },
    time(label = "default"): void {
      starts.set(label, performance.now());
    },
    timeLog,
    timeEnd(label = "default"): void {
      timeLog(label);
      starts.delete(label);
    },
  };
}
