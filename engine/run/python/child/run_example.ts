// A process that runs one example, named by its second argument, on a copy of
// the snapshot. It marks its two streams in the way that interleave.ts reads.

import type { Job, Report } from "../protocol.ts";
import { loadPython, paths } from "./load.ts";
import { lazySnapshot } from "./snapshot.ts";

const MARK = 0xff;
/** Like the mark, it is no UTF-8, so the reader sees the same character. */
const NOT_A_MARK = 0xfe;

const job: Job = JSON.parse(Deno.readTextFileSync(Deno.args[1]));
const python = await loadPython(lazySnapshot(paths.snapshot));
Deno.permissions.revokeSync({ name: "read" });

python.setStdin({ stdin: () => null });
python.setStdout({ write: (bytes) => print(Deno.stdout, bytes) });
python.setStderr({
  write(bytes: Uint8Array): number {
    print(Deno.stderr, bytes);
    mark();
    return bytes.length;
  },
});

addEventListener("error", ({ error }) => crash(error));
addEventListener("unhandledrejection", ({ reason }) => crash(reason));
addEventListener(
  "beforeunload",
  () => end("exit", "a wait for something that can never happen"),
);

// The first mark starts the example's clock.
mark();
// Unlike a plain call, this lets Python wait, as `asyncio.run` needs to.
python.pyimport("_driver").run
  .callPromising(job.path, job.source, job.mayWrite, end).catch(crash);

function end(ending: Report["ending"], cause?: string): never {
  const report: Report = { ending, cause };
  mark();
  writeAll(Deno.stderr, new TextEncoder().encode(JSON.stringify(report)));
  Deno.exit();
}

/** For what stops the interpreter itself, such as `os._exit`. */
function crash(error: { status?: number }): never {
  if (error.status === 0) end("finished");
  end("exit", error.status ? `code ${error.status}` : `a crash (${error})`);
}

function print(stream: typeof Deno.stdout, bytes: Uint8Array): number {
  writeAll(stream, bytes.map((byte) => byte === MARK ? NOT_A_MARK : byte));
  return bytes.length;
}

function mark(): void {
  writeAll(Deno.stdout, Uint8Array.of(MARK));
  writeAll(Deno.stderr, Uint8Array.of(MARK));
}

function writeAll(stream: typeof Deno.stdout, bytes: Uint8Array): void {
  while (bytes.length > 0) bytes = bytes.subarray(stream.writeSync(bytes));
}
