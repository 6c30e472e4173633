export function singleton<Class extends new (...args: never[]) => object>(
  Original: Class,
  _context: ClassDecoratorContext<Class>,
): Class {
  let instance: object | undefined;
  let first: unknown[] = [];
  return new Proxy(Original, {
    construct(target, args, newTarget): object {
      if (!instance) {
        instance = Reflect.construct(target, args, newTarget) as object;
        first = args;
      }
      const isSame = args.length === first.length &&
        args.every((arg, index) => Object.is(arg, first[index]));
      if (args.length === 0 || isSame) return instance;
      throw new TypeError(`${Original.name} was made with other arguments.`);
    },
  });
}
