import { MemberList } from "./member_list.ts";

/** Says what is wrong with an object, if anything. */
type Check = (object: object) => string | undefined;

const checks = new MemberList<Check>();

export function rule<Value>(test: (value: Value) => boolean, demand: string) {
  return <This>(
    _: undefined,
    context: ClassFieldDecoratorContext<This, Value> & { static: false },
  ): void => {
    checks.add(context, (object) => {
      if (test(context.access.get(object as This))) return undefined;
      return `${String(context.name)} must ${demand}`;
    });
  };
}

export function validate(object: object): string[] {
  return checks.of(object).flatMap((check) => check(object) ?? []);
}
