import "../identity/metadata_polyfill.ts";

/** What one family of decorators has recorded about each class's members. */
export class MemberList<Entry> {
  #entries = new WeakMap<DecoratorMetadataObject, Entry[]>();

  add({ metadata }: ClassMemberDecoratorContext, entry: Entry): void {
    this.#entries.set(metadata, [...this.#entries.get(metadata) ?? [], entry]);
  }

  /** The entries of the object's class, after those of its ancestors. */
  of(object: object): Entry[] {
    const lineage = new Set<DecoratorMetadataObject>();
    let Class = object.constructor;
    while (Class) {
      const metadata = Class[Symbol.metadata];
      if (metadata) lineage.add(metadata);
      Class = Object.getPrototypeOf(Class);
    }
    return [...lineage].reverse()
      .flatMap((metadata) => this.#entries.get(metadata) ?? []);
  }
}
