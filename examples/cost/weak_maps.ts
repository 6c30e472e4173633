// example: benchmark
import { compare, kept } from "./measure.ts";

// #region classes
class Native {
  #id = 7;
  id(): number {
    return this.#id;
  }
}

const ids = new WeakMap<object, number>();

class Rewritten {
  constructor() {
    ids.set(this, 7);
  }
  id(): number {
    return ids.get(this)!;
  }
}
// #endregion

compare({
  "private field": (times) => {
    for (let i = 0; i < times; i++) kept[0] = new Native();
  },
  WeakMap: (times) => {
    for (let i = 0; i < times; i++) kept[0] = new Rewritten();
  },
});
