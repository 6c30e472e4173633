// A process that runs one example, named by its second argument, on a copy of
// the snapshot. It marks its two streams in the way that interleave.ts reads.

import type { Job, Report } from "../protocol.ts";
import { drive } from "./drive.ts";
import { loadPython, paths } from "./load.ts";
import { lazySnapshot } from "./snapshot.ts";

const MARK = 0xff;
/**
 * Replaces `MARK` in the example's output. Both bytes are invalid UTF-8, and
 * decode to U+FFFD.
 */
const NOT_A_MARK = 0xfe;

const job: Job = JSON.parse(Deno.readTextFileSync(Deno.args[1]));
const python = await loadPython(lazySnapshot(paths.snapshot));
Deno.permissions.revokeSync({ name: "read" });

// The first mark starts the example's clock.
mark();
await drive(python, job, print, end);

function end(ending: Report["ending"], cause?: string, line?: number): never {
  const report: Report = { ending, cause, line };
  mark();
  writeAll(Deno.stderr, new TextEncoder().encode(JSON.stringify(report)));
  Deno.exit();
}

function print(stream: "stdout" | "stderr", bytes: Uint8Array): void {
  writeAll(
    Deno[stream],
    bytes.map((byte) => byte === MARK ? NOT_A_MARK : byte),
  );
  if (stream === "stderr") mark();
}

function mark(): void {
  writeAll(Deno.stdout, Uint8Array.of(MARK));
  writeAll(Deno.stderr, Uint8Array.of(MARK));
}

function writeAll(stream: typeof Deno.stdout, bytes: Uint8Array): void {
  while (bytes.length > 0) bytes = bytes.subarray(stream.writeSync(bytes));
}
