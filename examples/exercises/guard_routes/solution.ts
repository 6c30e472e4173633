(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

type Allows = (request: Request) => boolean | Promise<boolean>;

const ROUTES = Symbol("routes");

/** The names of a class's route methods, including those that it inherits. */
function routeNames(metadata: DecoratorMetadata): string[] {
  return (metadata[ROUTES] ?? []) as string[];
}

/** The chapter's `route`, cut down to record only the method's name. */
export function route(_method: unknown, context: DecoratorContext): void {
  context.metadata[ROUTES] = [...routeNames(context.metadata), context.name];
}

export function guardRoutes(allows: Allows) {
  return (Class: new () => object, context: ClassDecoratorContext): void => {
    for (const name of new Set(routeNames(context.metadata))) {
      const method = Class.prototype[name];
      Class.prototype[name] = async function (call: { request: Request }) {
        if (!await allows(call.request)) throw new Error("Forbidden");
        return method.call(this, call);
      };
    }
  };
}
