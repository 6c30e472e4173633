export type Method = (text: string) => string;
export type Decorator = (
  method: Method,
  context: ClassMethodDecoratorContext,
) => Method | void;

export function combine(top: Decorator, bottom: Decorator): Decorator {
  return (method, context) => (text) => {
    const first = top(method, context) as Method;
    const second = bottom(first, context) as Method;
    return second(text);
  };
}
