(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

type Route = { verb: string; path: string; name: string };

const ROUTES = Symbol("routes");

export function routesIn(metadata: DecoratorMetadata | null): Route[] {
  return (metadata?.[ROUTES] ?? []) as Route[];
}

const shapeOf = (path: string) => path.replace(/:\w+/g, ":");

export function route(verb: string, path: string) {
  return (_method: unknown, context: ClassMethodDecoratorContext): void => {
    const name = String(context.name);
    const earlier = routesIn(context.metadata);
    const rival = earlier.find((other) =>
      other.verb === verb && shapeOf(other.path) === shapeOf(path)
    );
    if (rival) throw new Error(`${name} has the same route as ${rival.name}`);
    context.metadata[ROUTES] = [...earlier, { verb, path, name }];
  };
}
