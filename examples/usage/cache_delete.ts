import { cache, cacheDelete, cacheHas } from "../recipes/cache.ts";

class Users {
  #names = new Map([[1, "Ada"]]);

  @cache({ shouldCache: (name) => name !== undefined })
  find(id: number): string | undefined {
    return this.#names.get(id);
  }

  rename(id: number, name: string): void {
    this.#names.set(id, name);
    cacheDelete(this.find, [id], this);
  }
}

const users = new Users();
for (const id of [1, 2]) {
  console.log(id, users.find(id), "kept:", cacheHas(users.find, [id], users));
}
users.rename(1, "Grace");
console.log(1, users.find(1));
