(Symbol as { metadata?: symbol }).metadata ??= Symbol.for("Symbol.metadata");

export function status(_code: number) {
  return (_method: unknown, _context: ClassMethodDecoratorContext): void => {
    // Record the code for this method.
  };
}

/** The part of the router that calls a method and makes the response. */
export async function respond(
  controller: object,
  name: string,
): Promise<Response> {
  const result = await Reflect.get(controller, name).call(controller);
  return Response.json(result);
}
