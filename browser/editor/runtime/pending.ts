/// <reference lib="dom" />

// A Worker lives until it is terminated, but a program is over when no callback
// is pending. So this counts timers, Workers and promises that may still call
// the program.

import { asClassicScript } from "./module_worker.ts";
import { isTimeoutAwaited, trackTimeoutSignals } from "./timeout_signals.ts";

const { setTimeout, setInterval, clearTimeout } = globalThis;

/** Long enough for the browser to report a rejection that nothing handled. */
const FINISHED_AFTER_MS = 25;
/** A top-level `await` may be waiting on something that is not counted. */
const STUCK_AFTER_MS = 3000;

const BODY_READERS = [
  "arrayBuffer",
  "blob",
  "bytes",
  "formData",
  "json",
  "text",
];

const pending = new Set<object>();
let changed = (): void => {};

function hold(work: object): void {
  pending.add(work);
  changed();
}

function release(work: object): void {
  pending.delete(work);
  changed();
}

/**
 * Calls `onIdle` once nothing is left to do, with whether the entry module has
 * finished evaluating.
 */
export function trackPendingWork(
  onIdle: (evaluated: boolean) => void,
): { evaluated: () => void } {
  let evaluated = false;
  let timer: ReturnType<typeof setTimeout>;
  changed = (): void => {
    clearTimeout(timer);
    if (pending.size > 0) return;
    const wait = evaluated ? FINISHED_AFTER_MS : STUCK_AFTER_MS;
    // The second timer lets tasks that were queued during a long task run
    // first.
    timer = setTimeout(() => {
      timer = setTimeout(() => isTimeoutAwaited() || onIdle(evaluated), 5);
    }, wait);
  };
  trackTimers();
  trackWorkers();
  trackTimeoutSignals(changed);
  trackEventSources();
  for (const { prototype } of [Blob, Request, Response]) {
    trackPromisesOf(prototype, BODY_READERS);
  }
  trackPromisesOf(WebAssembly, ["compile", "instantiate"]);
  trackPromisesOf(globalThis, ["createImageBitmap"]);
  changed();
  return {
    evaluated(): void {
      evaluated = true;
      changed();
    },
  };
}

const timers = new Map<number, Timeout>();

/** What Deno's `setTimeout` returns. */
class Timeout {
  static {
    // The minifier renames the class, and a program can print its name.
    Object.defineProperty(this, "name", { value: "Timeout" });
  }

  readonly #id: number;

  constructor(id: number) {
    this.#id = id;
    timers.set(id, this);
    this.ref();
  }

  ref(): this {
    if (timers.has(this.#id)) hold(this);
    return this;
  }

  unref(): this {
    release(this);
    return this;
  }

  close(): this {
    globalThis.clearTimeout(Number(this));
    return this;
  }

  hasRef(): boolean {
    return pending.has(this);
  }

  [Symbol.toPrimitive](): number {
    return this.#id;
  }
}

type Callback = (...args: unknown[]) => void;

function trackTimers(): void {
  const clear = (timer: unknown): void => {
    const id = Number(timer);
    clearTimeout(id);
    timers.get(id)?.unref();
    timers.delete(id);
  };
  // Not in the class, where a polyfilled `Symbol.dispose` is not yet defined.
  Reflect.set(Timeout.prototype, Symbol.dispose, Timeout.prototype.close);
  Object.assign(globalThis, {
    setTimeout(callback: Callback, ms?: number, ...args: unknown[]): Timeout {
      const id = setTimeout(() => {
        clear(id);
        callback(...args);
      }, ms);
      return new Timeout(Number(id));
    },
    setInterval: (callback: Callback, ms?: number, ...args: unknown[]) =>
      new Timeout(Number(setInterval(callback, ms, ...args))),
    clearTimeout: clear,
    clearInterval: clear,
  });
}

function trackWorkers(): void {
  if (!globalThis.Worker) return;
  globalThis.Worker = class Worker extends globalThis.Worker {
    static {
      Object.defineProperty(this, "name", { value: "Worker" });
    }

    constructor(url: string | URL, options?: WorkerOptions) {
      const script = options?.type === "module" ? asClassicScript(url) : url;
      super(script, { ...options, type: "classic" });
      hold(this);
    }

    override terminate(): void {
      super.terminate();
      release(this);
    }
  };
}

function trackEventSources(): void {
  for (const kind of ["ArrayBuffer", "BinaryString", "DataURL", "Text"]) {
    afterCalls(FileReader.prototype, `readAs${kind}`, (reader) => {
      hold(reader);
      reader.addEventListener("loadend", () => {
        if (reader.readyState === reader.DONE) release(reader);
      });
    });
  }
  // `changed` restarts the idle timer, and a posted message arrives before that
  // timer fires.
  afterCalls(MessagePort.prototype, "postMessage", changed);
  afterCalls(BroadcastChannel.prototype, "postMessage", changed);
}

function afterCalls<Owner extends object>(
  prototype: Owner,
  name: string,
  after: (owner: Owner) => void,
): void {
  const original = Reflect.get(prototype, name) as Callback;
  Reflect.set(prototype, name, function (this: Owner, ...args: unknown[]) {
    original.apply(this, args);
    after(this);
  });
}

function trackPromisesOf(owner: object, names: string[]): void {
  for (const name of names.filter((name) => name in owner)) {
    const original = Reflect.get(owner, name);
    Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
      const promise: Promise<unknown> = original.apply(this, args);
      hold(promise);
      return promise.finally(() => release(promise));
    });
  }
}
