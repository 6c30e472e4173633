// example: benchmark
import { compare, kept } from "./measure.ts";

const onMethod = (method: () => void) =>
  function (this: unknown) {
    method.call(this);
  };
const onField = (_: undefined, _context: unknown) => (net: number) => net;
const onAccessor = (_: unknown, _context: unknown) => ({});

function bind(method: () => void, context: ClassMethodDecoratorContext): void {
  context.addInitializer(function () {
    Reflect.set(this as object, context.name, method.bind(this));
  });
}

// #region classes
class Plain {
  net = 1;
  print(): void {}
}
class Wrapped {
  net = 1;
  @onMethod
  print(): void {}
}
class Field {
  @onField
  net = 1;
}
class Accessor {
  @onAccessor
  accessor net = 1;
}
class Bound {
  net = 1;
  @bind
  print(): void {}
}
// #endregion

compare({
  undecorated: (times) => {
    for (let i = 0; i < times; i++) kept[0] = new Plain();
  },
  "wrapped method": (times) => {
    for (let i = 0; i < times; i++) kept[0] = new Wrapped();
  },
  field: (times) => {
    for (let i = 0; i < times; i++) kept[0] = new Field();
  },
  accessor: (times) => {
    for (let i = 0; i < times; i++) kept[0] = new Accessor();
  },
  "bound method": (times) => {
    for (let i = 0; i < times; i++) kept[0] = new Bound();
  },
});
