const environment: Record<string, string> = { PORT: "443", DEBUG: "false" };

export function setting<Value>(name: string, parse: (text: string) => Value) {
  return (_: undefined, _context: ClassFieldDecoratorContext) => {
    return (fallback: Value): Value => {
      const text = environment[name];
      return text === undefined ? fallback : parse(text);
    };
  };
}
