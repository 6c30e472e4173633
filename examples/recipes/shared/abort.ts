import { startTimer } from "./timer.ts";

/** The signals among a call's arguments, bare or as an argument's `signal`. */
export function signalsIn(args: unknown[]): AbortSignal[] {
  return args
    .map((arg) => (arg as { signal?: unknown } | undefined)?.signal ?? arg)
    .filter((arg): arg is AbortSignal => arg instanceof AbortSignal);
}

export function throwIfAborted(signals: AbortSignal[]): void {
  for (const signal of signals) signal.throwIfAborted();
}

/** As `startTimer`, but an abort ends the wait early. */
export function startAbortableTimer(
  ms: number,
  signals: AbortSignal[],
  done: () => void,
): () => void {
  function stop(): void {
    stopTimer();
    for (const signal of signals) removeHandler(signal, finish);
  }
  function finish(): void {
    stop();
    done();
  }
  const stopTimer = startTimer(ms, finish);
  for (const signal of signals) addHandler(signal, finish);
  if (signals.some(({ aborted }) => aborted)) finish();
  return stop;
}

// A signal gets one listener for all its handlers, since addEventListener
// takes longer with each listener that the signal already has.
const abortHandlers = new WeakMap<EventTarget, Set<() => void>>();

function addHandler(signal: AbortSignal, handler: () => void): void {
  const handlers = abortHandlers.get(signal) ?? new Set();
  abortHandlers.set(signal, handlers.add(handler));
  signal.addEventListener("abort", runHandlers);
}

function removeHandler(signal: AbortSignal, handler: () => void): void {
  const handlers = abortHandlers.get(signal);
  handlers?.delete(handler);
  if (!handlers?.size) signal.removeEventListener("abort", runHandlers);
}

function runHandlers(this: AbortSignal): void {
  for (const handler of abortHandlers.get(this) ?? []) handler();
}
