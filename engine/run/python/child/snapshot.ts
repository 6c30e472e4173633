// Pyodide takes a snapshot as 30 MiB of bytes and copies them into Python's memory.
// Touching all those pages twice costs a third of each `.py` example's run. So
// Pyodide gets only the snapshot's header, and `Int8Array.prototype.set`, which it
// calls to copy the rest, is patched to read the file's non-zero parts instead.

import { Buffer } from "node:buffer";

const PART_BYTES = 256 * 1024;

/** What to give Pyodide as the snapshot in the file at `path`. */
export function lazySnapshot(path: string): Uint8Array {
  const file = Deno.openSync(path);
  const snapshot = new Uint8Array(file.statSync().size);
  readInto(snapshot.subarray(0, PART_BYTES), file, 0);

  const arrays: { set?: Int8Array["set"] } = Int8Array.prototype;
  const { set } = Int8Array.prototype;
  arrays.set = function (this: Int8Array, source, offset): void {
    const { buffer, byteOffset } = source as Uint8Array;
    if (buffer !== snapshot.buffer) return set.call(this, source, offset);
    delete arrays.set;
    restore(new Uint8Array(this.buffer, 0, source.length), file, byteOffset);
    file.close();
  };
  return snapshot;
}

function restore(memory: Uint8Array, file: Deno.FsFile, start: number): void {
  const [buffer, zeros] = [
    new Uint8Array(PART_BYTES),
    new Uint8Array(PART_BYTES),
  ];
  for (let at = 0; at < memory.length; at += PART_BYTES) {
    const part = buffer.subarray(0, memory.length - at);
    readInto(part, file, start + at);
    if (Buffer.compare(part, zeros) !== 0) memory.set(part, at);
  }
}

function readInto(bytes: Uint8Array, file: Deno.FsFile, from: number): void {
  file.seekSync(from, Deno.SeekMode.Start);
  while (bytes.length > 0) {
    bytes = bytes.subarray(file.readSync(bytes) ?? bytes.length);
  }
}
