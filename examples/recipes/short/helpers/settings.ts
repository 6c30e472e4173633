/** Refuses all but a whole number from `min` up, and Infinity. */
export function requireCount(setting: string, value: number, min = 1): void {
  if (value >= min && Math.floor(value) === value) return;
  const rule = `must be a whole number, ${String(min)} or more`;
  throw new RangeError(`${setting} ${rule}; got ${String(value)}`);
}

/** The default `max` is the most that setTimeout can count: about 24 days. */
export function requireRange(
  setting: string,
  value: number,
  max = 2 ** 31 - 1,
): void {
  if (typeof value === "number" && value >= 0 && value <= max) return;
  const rule = `must be a number from 0 to ${String(max)}`;
  throw new RangeError(`${setting} ${rule}; got ${String(value)}`);
}

export function requireFunction(setting: string, value: unknown): void {
  if (typeof value === "function") return;
  throw new TypeError(`${setting} must be a function; got ${typeof value}`);
}
