// Imported for its effect by the entry of every task. It turns a signal, or the
// death of the parent process, into `Deno.exit`, which stops our child processes
// and removes the temporary folder.

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129 } as const;
const POLL_MS = 250;

for (const [signal, code] of Object.entries(EXIT_CODES)) {
  if (Deno.build.os === "windows" && signal !== "SIGINT") continue;
  Deno.addSignalListener(signal as Deno.Signal, () => Deno.exit(code));
}

// After SIGKILL, `deno task` or the package's launcher cannot pass a signal on,
// but the system gives this process a new parent.
const parent = Deno.ppid;
Deno.unrefTimer(setInterval(() => {
  if (Deno.ppid !== parent) Deno.exit(EXIT_CODES.SIGHUP);
}, POLL_MS));
