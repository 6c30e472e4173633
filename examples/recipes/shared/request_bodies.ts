/** The members by which a Request, a stream or an iterator is recognized. */
type BodyMembers = Partial<
  Record<"bodyUsed" | "readableDidRead" | "locked" | "next", unknown>
>;

/** What a call could use up by reading: an argument, or as in `{ body }`. */
export function unreadBodies(args: unknown[]): BodyMembers[] {
  const found: BodyMembers[] = [];
  for (const arg of args) {
    if (typeof arg !== "object" || arg === null) continue;
    if (isUnread(arg)) found.push(arg);
    else if (arg.constructor === Object) {
      const values = Object.values(arg).filter((it) => Object(it) === it);
      found.push(...values.filter(isUnread));
    }
  }
  return found;
}

/** A web stream and an iterator cannot tell whether they have been read. */
export function mayBeUsedUp(body: BodyMembers): boolean {
  return (body.bodyUsed ?? body.readableDidRead) !== false;
}

function isUnread(body: BodyMembers): boolean {
  if (!mayBeUsedUp(body)) return true;
  if ("getReader" in body) return !body.locked;
  return (Symbol.iterator in body || Symbol.asyncIterator in body) &&
    typeof body.next === "function";
}
