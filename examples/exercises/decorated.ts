/**
 * Applies a method decorator by hand, so that a check can see its result's type.
 * It passes no context, so use it only in a function that is never called.
 */
export function decorated<Method, Wrapper>(
  method: Method,
  decorator: (method: Method, context: never) => Wrapper,
): Wrapper {
  return decorator(method, undefined as never);
}
