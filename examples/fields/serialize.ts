import { MemberList } from "./member_list.ts";

type Context = ClassMemberDecoratorContext & {
  name: string;
  private: false;
  static: false;
};

/** A member's name, and its key in the output: null to leave it out. */
const keys = new MemberList<[name: string, key: string | null]>();

export function rename(key: string) {
  return (_: unknown, context: Context): void => {
    keys.add(context, [context.name, key]);
  };
}

export function omit(_: unknown, context: Context): void {
  keys.add(context, [context.name, null]);
}

export function serialize(object: object): Record<string, unknown> {
  const unchanged = Object.keys(object).map((name) => [name, name] as const);
  const data: Record<string, unknown> = {};
  // In a Map, the last entry for a name wins.
  for (const [name, key] of new Map([...unchanged, ...keys.of(object)])) {
    if (key !== null) data[key] = Reflect.get(object, name);
  }
  return data;
}
