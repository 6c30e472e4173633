type MethodDecorator = <This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext,
) => typeof method | void;

type Switchable = MethodDecorator & { enabled: boolean };

export function switchable(decorator: MethodDecorator): Switchable {
  const decorate: MethodDecorator = (method, context) => {
    // This runs once, when the class is defined. Where must the choice be made?
    return decorator(method, context);
  };
  return Object.assign(decorate, { enabled: true });
}
