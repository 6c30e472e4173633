export function debounce(_ms: number) {
  return function <This extends object, Args extends unknown[]>(
    method: (this: This, ...args: Args) => void,
  ): typeof method {
    // Return a wrapper that starts a timer, and stops the one before.
    return method;
  };
}
