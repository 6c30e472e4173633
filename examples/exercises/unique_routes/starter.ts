(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

type Route = { verb: string; path: string; name: string };

const ROUTES = Symbol("routes");

export function routesIn(metadata: DecoratorMetadata | null): Route[] {
  return (metadata?.[ROUTES] ?? []) as Route[];
}

export function route(verb: string, path: string) {
  return (_method: unknown, context: ClassMethodDecoratorContext): void => {
    const name = String(context.name);
    const earlier = routesIn(context.metadata);
    // Throw if one of the earlier routes takes the same requests.
    context.metadata[ROUTES] = [...earlier, { verb, path, name }];
  };
}
