(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

const STATUSES = Symbol("statuses");
type Statuses = Record<string | symbol, number> | undefined;

export function status(code: number) {
  return (_method: unknown, context: ClassMethodDecoratorContext): void => {
    const earlier = context.metadata[STATUSES] as Statuses;
    context.metadata[STATUSES] = { ...earlier, [context.name]: code };
  };
}

/** The part of the router that calls a method and makes the response. */
export async function respond(
  controller: object,
  name: string,
): Promise<Response> {
  const result = await Reflect.get(controller, name).call(controller);
  const metadata = controller.constructor[Symbol.metadata];
  const statuses = metadata?.[STATUSES] as Statuses;
  return Response.json(result, { status: statuses?.[name] ?? 200 });
}
