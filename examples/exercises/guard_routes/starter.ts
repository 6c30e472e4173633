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

export function guardRoutes(_allows: Allows) {
  return (_Class: new () => object, _context: ClassDecoratorContext): void => {
    // Wrap each route's method on the class's prototype.
  };
}
