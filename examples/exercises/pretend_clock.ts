// Lets a check move time by hand, so that the machine's speed plays no part.

// Time never goes back, even from one check to the next.
let now = 1000;

/** Runs `check` with timers and clocks that move only when it calls `wait`. */
export function withClock(check: (wait: (ms: number) => void) => void) {
  return (): void => {
    const timers = new Map<number, { due: number; run: () => void }>();
    let lastId = 0;

    function wait(ms: number): void {
      for (const end = now + ms; now < end;) {
        now++;
        for (const [id, { due, run }] of [...timers]) {
          if (due <= now && timers.delete(id)) run();
        }
      }
    }

    const restores = [
      swap(
        globalThis,
        "setTimeout",
        (fn: (...args: unknown[]) => void, ms = 0, ...args: unknown[]) => {
          timers.set(++lastId, { due: now + ms, run: () => fn(...args) });
          return lastId;
        },
      ),
      swap(globalThis, "clearTimeout", (id: number) => timers.delete(id)),
      swap(Date, "now", () => now),
      swap(performance, "now", () => now),
    ];
    try {
      check(wait);
      // A timer left behind could spoil the next check.
      wait(1000);
    } finally {
      for (const restore of restores) restore();
    }
  };
}

function swap(owner: object, name: string, value: unknown): () => void {
  const real = Reflect.get(owner, name);
  Reflect.set(owner, name, value);
  return () => Reflect.set(owner, name, real);
}
