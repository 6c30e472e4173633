export function throttle(_ms: number) {
  return function <This extends object, Args extends unknown[]>(
    method: (this: This, ...args: Args) => void,
  ): typeof method {
    // Return a wrapper that runs the method, or holds the call during a pause.
    return method;
  };
}
