// example: legacy, type-error, mistake
type ArgumentAt<Method, Index extends number> = Method extends
  (...args: infer Args) => unknown ? Args[Index] : never;

function userId<Target, Key extends keyof Target, Index extends number>(
  _target: Target,
  _key: Key,
  _index:
    & Index
    & (number extends ArgumentAt<Target[Key], Index> ? unknown
      : never),
): void {}

export class Orders {
  list(@userId _user: number): void {}

  count(@userId _user: string): void {}
}
