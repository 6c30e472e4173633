(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

type App = (request: Request) => Promise<Response>;

const fail = (status: number, error: string) =>
  Response.json({ error }, { status });

const STATUS = Symbol("status");

export function answers(status: number) {
  return (_Class: unknown, context: ClassDecoratorContext): void => {
    context.metadata[STATUS] = status;
  };
}

export function catchErrors(app: App): App {
  return (request) =>
    app(request).catch((error) => {
      const status = error?.constructor?.[Symbol.metadata]?.[STATUS];
      if (status === undefined) return fail(500, "Internal error");
      return fail(status, error.message);
    });
}
