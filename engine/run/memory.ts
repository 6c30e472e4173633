// V8's limit is for its heap alone. The bytes of an ArrayBuffer lie outside that,
// and so do the files that a Python example writes.

const EVERY_MS = Deno.build.os === "linux" ? 50 : 250;

/** All that a process with such a heap may hold. A full heap must fit well in it. */
export function memoryLimit(heapMiB: number): number {
  return heapMiB + 512;
}

/** Calls `exceeded` if the process outgrows the limit. Returns a way to stop. */
export function watchMemory(
  pid: number,
  limitMiB: number,
  exceeded: () => void,
): () => void {
  const timer = setInterval(() => {
    if (residentKiB(pid) > limitMiB * 1024) exceeded();
  }, EVERY_MS);
  return () => clearInterval(timer);
}

/** Zero where the system does not tell, as on Windows. */
function residentKiB(pid: number): number {
  try {
    if (Deno.build.os === "windows") return 0;
    if (Deno.build.os === "linux") {
      const status = Deno.readTextFileSync(`/proc/${pid}/status`);
      return Number(/^VmRSS:\s*(\d+)/m.exec(status)?.[1] ?? 0);
    }
    const args = ["-o", "rss=", "-p", String(pid)];
    const { stdout } = new Deno.Command("/bin/ps", { args }).outputSync();
    return Number(new TextDecoder().decode(stdout));
  } catch {
    // It has ended, or this process has no permission to look.
    return 0;
  }
}
