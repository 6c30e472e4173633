/** One signal for all that are among the arguments, bare or as `{ signal }`. */
export function signalOf(args: unknown[]): AbortSignal | undefined {
  let found: AbortSignal | undefined;
  for (const arg of args) {
    if (typeof arg !== "object" || arg === null) continue;
    const signal = "signal" in arg ? arg.signal : arg;
    if (!(signal instanceof AbortSignal)) continue;
    found = found ? AbortSignal.any([found, signal]) : signal;
  }
  return found;
}

/**
 * A promise that `signal` can reject. `begin` starts the wait, and returns a
 * function that cancels the wait.
 */
export function abortable<Value>(
  signal: AbortSignal | undefined,
  begin: (resolve: (value: Value) => void) => () => void,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const stopListening = onAbort(signal, (reason) => {
      cancel();
      reject(reason);
    });
    const cancel = begin((value) => {
      stopListening();
      resolve(value);
    });
  });
}

export function sleep(ms: number, signal?: AbortSignal): Promise<unknown> {
  return abortable(signal, (resolve) => {
    const timer = setTimeout(resolve, ms);
    return () => {
      clearTimeout(timer);
    };
  });
}

const abortHandlers = new WeakMap<AbortSignal, Set<(reason: Error) => void>>();

/**
 * Returns a function that stops listening. All handlers share one listener,
 * since addEventListener gets slower with each listener that a signal has.
 */
export function onAbort(
  signal: AbortSignal | undefined,
  handler: (reason: Error) => void,
): () => void {
  if (!signal) return () => {};
  const handlers = abortHandlers.get(signal) ?? new Set();
  abortHandlers.set(signal, handlers.add(handler));
  signal.addEventListener("abort", runAbortHandlers, { once: true });
  return () => {
    handlers.delete(handler);
    if (!handlers.size) signal.removeEventListener("abort", runAbortHandlers);
  };
}

function runAbortHandlers(this: AbortSignal): void {
  for (const run of abortHandlers.get(this) ?? []) run(this.reason as Error);
  abortHandlers.delete(this);
}
