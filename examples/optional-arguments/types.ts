export type Fn<This, Args extends unknown[], Result> = (
  this: This,
  ...args: Args
) => Result;

export type Context = ClassMethodDecoratorContext;

export type Decorator = <This, Args extends unknown[], Result>(
  fn: Fn<This, Args, Result>,
  context?: Context,
) => typeof fn;
