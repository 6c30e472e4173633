// Runs in each example's process, before the example. Two pipes do not keep the
// order of writes between them, so after each write to stderr this puts a mark
// in both, which interleave.ts reads. The mark is a byte that UTF-8 never uses.

const MARK = new Uint8Array([0xff]);
const { stdout, stderr } = Deno;
const writeOut = stdout.writeSync.bind(stdout);
const writeErr = stderr.writeSync.bind(stderr);

function marked<A extends unknown[], R>(
  write: (...args: A) => R,
): (...args: A) => R {
  const wrapper = (...args: A): R => {
    const result = write(...args);
    writeOut(MARK);
    writeErr(MARK);
    return result;
  };
  return Object.defineProperty(wrapper, "name", { value: write.name });
}

for (const name of ["error", "warn", "assert", "trace"] as const) {
  console[name] = marked(console[name] as () => void);
}

stderr.writeSync = marked(writeErr);
stderr.write = (bytes: Uint8Array): Promise<number> =>
  Promise.resolve(stderr.writeSync(bytes));

let writable: WritableStream<Uint8Array> | undefined;
Object.defineProperty(stderr, "writable", {
  get: (): WritableStream<Uint8Array> =>
    writable ??= new WritableStream({
      write(bytes: Uint8Array): void {
        while (bytes.length > 0) {
          bytes = bytes.subarray(stderr.writeSync(bytes));
        }
      },
    }),
});

// `deno run` passes over a test in silence.
Object.defineProperty(Deno, "test", {
  value: new Proxy(Deno.test, {
    apply(): never {
      throw new Error("Tests do not run under `deno run`.");
    },
  }),
});

export {};
