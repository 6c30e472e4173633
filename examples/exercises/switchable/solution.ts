type MethodDecorator = <This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext,
) => typeof method | void;

type Switchable = MethodDecorator & { enabled: boolean };

export function switchable(decorator: MethodDecorator): Switchable {
  const decorate: MethodDecorator = (method, context) => {
    const decorated = decorator(method, context) ?? method;
    return function (...args) {
      return (control.enabled ? decorated : method).apply(this, args);
    };
  };
  const control = Object.assign(decorate, { enabled: true });
  return control;
}
