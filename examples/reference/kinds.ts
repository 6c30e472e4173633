// #region method
export function onMethod<Method extends (...args: never[]) => unknown>(
  method: Method,
  context: Pick<ClassMethodDecoratorContext, "kind" | "name">,
): Method {
  return function (this: unknown, ...args) {
    console.log(`${context.kind}: calling ${String(context.name)}`);
    return method.apply(this, args);
  } as Method;
}
// #endregion

// #region getter
export function onGetter<This, Value>(
  getter: (this: This) => Value,
  context: ClassGetterDecoratorContext<This, Value>,
): typeof getter {
  return function () {
    console.log(`${context.kind}: reading ${String(context.name)}`);
    return getter.call(this);
  };
}
// #endregion

// #region setter
export function onSetter<This, Value>(
  setter: (this: This, value: Value) => void,
  context: ClassSetterDecoratorContext<This, Value>,
): typeof setter {
  return function (value) {
    console.log(`${context.kind}: writing ${String(context.name)}`);
    setter.call(this, value);
  };
}
// #endregion

// #region field
export function onField<This, Value>(
  _value: undefined,
  context: ClassFieldDecoratorContext<This, Value>,
): (this: This, initial: Value) => Value {
  return function (initial) {
    console.log(`${context.kind}: initializing ${String(context.name)}`);
    return initial;
  };
}
// #endregion

// #region accessor
export function onAccessor<This, Value>(
  target: ClassAccessorDecoratorTarget<This, Value>,
  context: ClassAccessorDecoratorContext<This, Value>,
): ClassAccessorDecoratorResult<This, Value> {
  return {
    init(initial) {
      return initial;
    },
    get() {
      return target.get.call(this);
    },
    set(value) {
      console.log(`${context.kind}: writing ${String(context.name)}`);
      target.set.call(this, value);
    },
  };
}
// #endregion

// #region class
type Constructor = abstract new (...args: never[]) => object;

export function onClass<Class extends Constructor>(
  Original: Class,
  context: ClassDecoratorContext<Class>,
): Class {
  return new Proxy(Original, {
    construct(target, args, newTarget): object {
      console.log(`${context.kind}: constructing ${context.name}`);
      return Reflect.construct(target, args, newTarget);
    },
  });
}
// #endregion
