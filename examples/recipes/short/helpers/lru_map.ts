/** A place in a ring that runs from the least to the most recently used. */
class Link<Value> {
  older: Link<Value> = this;
  newer: Link<Value> = this;
  key: unknown;
  value: Value | undefined;

  unlink(): void {
    this.older.newer = this.newer;
    this.newer.older = this.older;
  }

  moveBefore(end: Link<Value>): void {
    this.unlink();
    this.older = end.older;
    this.newer = end;
    this.older.newer = end.older = this;
  }
}

/** A map that drops its least recently used value when it is full. */
export class LruMap<Value> {
  readonly #links = new Map<unknown, Link<Value>>();
  readonly #end = new Link<Value>();
  readonly #maxSize: number;

  constructor(maxSize: number) {
    this.#maxSize = maxSize;
  }

  get(key: unknown): Value | undefined {
    const link = this.#links.get(key);
    link?.moveBefore(this.#end);
    return link?.value;
  }

  set(key: unknown, value: Value): void {
    const link = this.#links.get(key) ?? new Link<Value>();
    this.#links.set(key, Object.assign(link, { key, value }));
    link.moveBefore(this.#end);
    if (this.#links.size > this.#maxSize) this.delete(this.#end.newer.key);
  }

  delete(key: unknown): void {
    this.#links.get(key)?.unlink();
    this.#links.delete(key);
  }
}
