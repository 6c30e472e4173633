/**
 * Whether `--filter` selects the test of that name: by a part of it, or by a
 * /pattern/. For files that start the work of all their tests at once.
 */
export function passesFilter(name: string): boolean {
  const filter = Deno.env.get("UNWRAPPED_FILTER") ?? "";
  const pattern = /^\/(.*)\/$/.exec(filter)?.[1];
  return pattern ? new RegExp(pattern).test(name) : name.includes(filter);
}
