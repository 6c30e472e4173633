import { hasExpired } from "./expiry.ts";

/**
 * The keys `(a, b)` lead to `root.children.get(a).children.get(b)`. The nodes
 * that hold a value also form a ring, in order of use. Any other links to itself.
 */
export class LruNode {
  value: unknown = undefined;
  expires: number | undefined = undefined;
  older: LruNode = this;
  newer: LruNode = this;
  children: Map<unknown, LruNode> | undefined = undefined;
  readonly parent: LruNode | undefined;
  readonly key: unknown;

  constructor(parent?: LruNode, key?: unknown) {
    this.parent = parent;
    this.key = key;
  }
}

/**
 * Values filed under lists of keys. No step takes longer in a larger table.
 * What a hit uses is `private`, which costs less to reach than `#`.
 */
export class LruTable {
  readonly #root = new LruNode();
  /** The root's children, one step nearer for `findOne`. */
  protected readonly firstKeys: Map<unknown, LruNode> = this.#root.children =
    new Map();
  // Holds no value, and stands between the newest node and the oldest.
  private readonly ring = new LruNode();
  #size = 0;

  get size(): number {
    return this.#size;
  }

  /** The node that holds a value for `keys`, fresh or not. */
  nodeAt(keys: unknown[]): LruNode | undefined {
    let node: LruNode | undefined = this.#root;
    for (let i = 0; node !== undefined && i < keys.length; i++) {
      node = node.children?.get(keys[i]);
    }
    return node?.newer === node ? undefined : node;
  }

  has(keys: unknown[]): boolean {
    const node = this.nodeAt(keys);
    return node !== undefined && !hasExpired(node.expires);
  }

  /** The fresh value for `keys`, if there is one, now marked as just used. */
  find(keys: unknown[]): { value: unknown } | undefined {
    return this.use(this.nodeAt(keys));
  }

  /** As `find([key])`, without the array. */
  findOne(key: unknown): { value: unknown } | undefined {
    return this.use(this.firstKeys.get(key));
  }

  add(keys: unknown[], value: unknown, expires?: number): void {
    let node = this.#root;
    for (const key of keys) {
      const children = node.children ??= new Map<unknown, LruNode>();
      let child = children.get(key);
      if (child === undefined) {
        children.set(key, child = new LruNode(node, key));
      }
      node = child;
    }
    if (node.newer === node) this.#size++;
    node.value = value;
    node.expires = expires;
    this.makeNewest(node);
  }

  delete(keys: unknown[]): void {
    const node = this.nodeAt(keys);
    if (node !== undefined) this.remove(node);
  }

  /** Drops the oldest values while they are too many or stale, 64 at most. */
  trim(maxSize: number): void {
    for (let i = 0; i < 64; i++) {
      const oldest = this.ring.newer;
      if (this.#size <= maxSize && !hasExpired(oldest.expires)) return;
      this.remove(oldest);
    }
  }

  clear(): void {
    this.firstKeys.clear();
    // The root holds the value for no keys at all.
    for (const node of [this.#root, this.ring]) {
      node.older = node.newer = node;
      node.value = undefined;
    }
    this.#size = 0;
  }

  protected remove(node: LruNode): void {
    this.#size--;
    node.older.newer = node.newer;
    node.newer.older = node.older;
    node.older = node.newer = node;
    node.value = undefined;
    // Cut off the branch that led only here, or the tree would grow for ever.
    while (node.parent && node.newer === node && !node.children?.size) {
      node.parent.children?.delete(node.key);
      node = node.parent;
    }
  }

  private use(node: LruNode | undefined): LruNode | undefined {
    if (node === undefined || node.newer === node) return undefined;
    if (node.expires !== undefined && hasExpired(node.expires)) {
      this.remove(node);
      return undefined;
    }
    this.makeNewest(node);
    return node;
  }

  private makeNewest(node: LruNode): void {
    const { older, newer } = node;
    older.newer = newer;
    newer.older = older;
    const { ring } = this;
    const newest = ring.older;
    node.older = newest;
    node.newer = ring;
    newest.newer = ring.older = node;
  }
}
