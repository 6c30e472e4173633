/// <reference lib="dom" />

// In Deno, `AbortSignal.timeout` keeps a program alive only while something
// listens to the signal, or to one that `AbortSignal.any` made from it.

/** The listeners of each signal that a timeout has yet to abort. */
const listeners = new Map<AbortSignal, Set<unknown>>();

export function isTimeoutAwaited(): boolean {
  return [...listeners].some(([signal, { size }]) => size || signal.onabort);
}

/** Calls `changed` when `isTimeoutAwaited` may have become false. */
export function trackTimeoutSignals(changed: () => void): void {
  const { timeout, any, prototype } = AbortSignal;
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const track = (signal: AbortSignal): AbortSignal => {
    if (!signal.aborted) listeners.set(signal, new Set());
    addEventListener.call(signal, "abort", () => {
      listeners.delete(signal);
      changed();
    });
    return signal;
  };

  AbortSignal.timeout = (ms) => track(timeout.call(AbortSignal, ms));
  AbortSignal.any = ([...sources]) => {
    const signal = any.call(AbortSignal, sources);
    return sources.some((s) => listeners.has(s)) ? track(signal) : signal;
  };
  type Args = Parameters<EventTarget["addEventListener"]>;
  prototype.addEventListener = function (...args: Args): void {
    listeners.get(this)?.add(args[1]);
    addEventListener.apply(this, args);
  };
  prototype.removeEventListener = function (...args: Args): void {
    if (listeners.get(this)?.delete(args[1])) changed();
    removeEventListener.apply(this, args);
  };
}
