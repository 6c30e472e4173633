/** The members by which a Request, a stream or an iterator is recognized. */
type BodyMembers = Partial<
  Record<"bodyUsed" | "readableDidRead" | "locked" | "next" | "body", unknown>
>;

/** The arguments, or their `body`, that a call could use up by reading. */
export function unreadBodies(args: unknown[]): BodyMembers[] {
  const found: BodyMembers[] = [];
  for (const arg of args) {
    if (typeof arg !== "object" || arg === null) continue;
    if (isUnread(arg)) found.push(arg);
    if ("bodyUsed" in arg || !("body" in arg)) continue;
    if (isUnread(Object(arg.body))) found.push(Object(arg.body));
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
