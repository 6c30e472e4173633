import type { Member, Method } from "./method_decorator.ts";

/**
 * The two marks by which @cache and others notice @authorize below them.
 * keepIdentity copies the mark on the method to each wrapper. The mark on the
 * owner is for a hand-written wrapper that copies nothing.
 */
export function authorizeMarks(method: Method, member: Member) {
  const { name, isStatic, owner = {} } = member;
  const prefix = "unwrapped.authorized";
  const place = isStatic ? `static ${name}` : name;
  return [
    { holder: method, key: Symbol.for(prefix) },
    { holder: owner, key: Symbol.for(`${prefix} ${place}`) },
  ];
}

export function refuseAboveAuthorize(
  decorator: string,
  method: Method,
  member: Member,
): void {
  for (const { holder, key } of authorizeMarks(method, member)) {
    if (!Object.hasOwn(holder, key)) continue;
    const fault = `would let a call of ${member.name} skip @authorize`;
    throw new TypeError(`${decorator} ${fault}: put @authorize above it`);
  }
}
