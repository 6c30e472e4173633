import { startTimer } from "./timer.ts";

/** The signals among a call's arguments, bare or as in `{ signal }`. */
export function signalsIn(args: unknown[]): AbortSignal[] {
  return args
    .map((arg) =>
      Object.getOwnPropertyDescriptor(arg ?? {}, "signal")?.value ?? arg
    )
    .filter((arg) => arg instanceof AbortSignal);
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
    for (const signal of signals) signal.removeEventListener("abort", finish);
  }
  function finish(): void {
    stop();
    done();
  }
  const stopTimer = startTimer(ms, finish);
  for (const signal of signals) signal.addEventListener("abort", finish);
  if (signals.some(({ aborted }) => aborted)) finish();
  return stop;
}
