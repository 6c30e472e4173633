import type { Member, Method } from "./method_decorator.ts";

/**
 * Where @authorize leaves its marks. Wrappers copy the mark on the method
 * upwards. The mark on the owner also survives a wrapper that copies nothing.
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
