(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

type App = (request: Request) => Promise<Response>;

const fail = (status: number, error: string) =>
  Response.json({ error }, { status });

export function answers(_status: number) {
  return (_Class: unknown, _context: ClassDecoratorContext): void => {
    // Record the status for this class of error.
  };
}

export function catchErrors(app: App): App {
  return (request) => app(request).catch(() => fail(500, "Internal error"));
}
