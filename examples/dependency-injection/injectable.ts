/** A class, perhaps an abstract one, that stands for its instances. */
export type Token<T = unknown> = abstract new (...args: never[]) => T;

const lists = new WeakMap<Token, Token[]>();

export function injectable<Args extends unknown[]>(
  ...needs: { [I in keyof Args]: Token<Args[I]> }
) {
  return (
    Class: new (...args: Args) => object,
    _context: ClassDecoratorContext,
  ): void => {
    lists.set(Class as Token, needs);
  };
}

export function needsOf(Class: Token): Token[] {
  const needs = lists.get(Class);
  if (!needs) throw new TypeError(`${Class.name} is not @injectable`);
  return needs;
}
