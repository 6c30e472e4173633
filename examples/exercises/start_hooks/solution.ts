const hooks = new WeakMap<object, (() => unknown)[]>();

export function onStart<This extends object>(
  _method: () => unknown,
  context: ClassMethodDecoratorContext<This, () => unknown>,
): void {
  context.addInitializer(function () {
    const hook = () => context.access.get(this).call(this);
    hooks.set(this, [...hooks.get(this) ?? [], hook]);
  });
}

export async function start(services: Iterable<object>): Promise<void> {
  for (const service of services) {
    for (const hook of hooks.get(service) ?? []) await hook();
  }
}
