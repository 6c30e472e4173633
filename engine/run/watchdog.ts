// A process that is killed outright cannot end its children. A shell does it: it
// reads the list of them from a pipe, which closes however this process ends.
// On Windows, Deno puts its children in a job that the system ends with it.

const SCRIPT = `trap '' INT HUP
while read -r line; do pids=$line; done
[ -z "$pids" ] || kill -9 $pids`;

let pipe: WritableStreamDefaultWriter<Uint8Array> | undefined;
let started = Deno.build.os === "windows";

/** Sets the processes to kill if this one dies. */
export function guard(children: Iterable<{ pid: number }>): void {
  if (!started) pipe = start();
  const pids = [...children].map(({ pid }) => pid).join(" ");
  pipe?.write(new TextEncoder().encode(`${pids}\n`)).catch(() => {});
}

function start(): typeof pipe {
  started = true;
  try {
    const shell = new Deno.Command("/bin/sh", {
      args: ["-c", SCRIPT],
      cwd: "/",
      clearEnv: true,
      stdin: "piped",
      stdout: "null",
      stderr: "null",
    }).spawn();
    shell.unref();
    return shell.stdin.getWriter();
  } catch {
    // With no shell, or no permission to run it, only this safeguard is lost.
    return undefined;
  }
}
