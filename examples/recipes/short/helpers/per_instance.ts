/** Keeps one state for each instance, and one for calls that have no `this`. */
export function perInstance<State>(create: (instance: unknown) => State) {
  const states = new WeakMap<object, State>();
  return (instance: unknown): State => {
    const key = instance ?? states;
    let state = states.get(key);
    if (state === undefined) states.set(key, state = create(instance));
    return state;
  };
}
