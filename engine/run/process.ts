import { Buffer } from "node:buffer";
import { watchMemory } from "./memory.ts";
import { guard } from "./watchdog.ts";

/** How a child process ended, and all it wrote. */
export interface Exit {
  stdout: Uint8Array;
  stderr: Uint8Array;
  status: Deno.CommandStatus;
  /** Set if it was killed for passing a limit. */
  stopped?: "timeout" | "flood" | "heap";
}

export interface ProcessOptions extends Deno.CommandOptions {
  seconds: number;
  outputBytes: number;
  /** For all of its memory, where the system tells how much that is. */
  memoryMiB?: number;
  /** How much of a piece of output counts towards the limit. Default: all. */
  measure?: (bytes: Uint8Array) => number;
}

const children = new Set<Deno.ChildProcess>();
addEventListener("unload", () => children.forEach(kill));

/** Starts a child process that is killed, at the latest, when this one exits. */
export function spawn(
  command: string,
  options: Deno.CommandOptions,
): Deno.ChildProcess {
  const child = new Deno.Command(command, options).spawn();
  guard(children.add(child));
  child.status.then(() => {
    children.delete(child);
    guard(children);
  });
  return child;
}

/** SIGKILL, because a program can ignore or delay any other signal. */
export function kill(child: Deno.ChildProcess): void {
  try {
    child.kill("SIGKILL");
  } catch {
    // It has already ended.
  }
}

/** Runs a command to its end or to a limit, with no standard input. */
export async function runProcess(
  command: string,
  { seconds, outputBytes, memoryMiB, measure, ...options }: ProcessOptions,
): Promise<Exit> {
  const child = spawn(command, {
    ...options,
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  });
  let stopped: Exit["stopped"];
  const stop = (reason: Exit["stopped"]): void => {
    stopped ??= reason;
    kill(child);
  };

  let size = 0;
  const collect = async (
    stream: ReadableStream<Uint8Array>,
  ): Promise<Uint8Array> => {
    const parts: Uint8Array[] = [];
    for await (const part of stream) {
      size += measure?.(part) ?? part.length;
      if (size > outputBytes) stop("flood");
      else parts.push(part);
    }
    return Buffer.concat(parts);
  };

  const timer = setTimeout(() => stop("timeout"), seconds * 1000);
  const stopWatching = memoryMiB &&
    watchMemory(child.pid, memoryMiB, () => stop("heap"));
  const [stdout, stderr, status] = await Promise.all([
    collect(child.stdout),
    collect(child.stderr),
    child.status,
  ]);
  clearTimeout(timer);
  if (stopWatching) stopWatching();
  // A process that ended by itself while we were busy was not too slow.
  const killed = status.signal !== null || Deno.build.os === "windows";
  if (stopped === "timeout" && !killed) stopped = undefined;
  return { stdout, stderr, status, stopped };
}
