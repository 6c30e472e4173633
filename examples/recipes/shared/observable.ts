/** An Observable does its work when it is subscribed to, after the call. */
export function refuseObservable(
  recipe: string,
  name: string,
  result: unknown,
): void {
  const value = Object(result);
  if (!("subscribe" in value && "pipe" in value)) return;
  throw new TypeError(
    `${recipe}: ${name} returned an Observable; pipe it through the ` +
      `${recipe} operator instead, or return firstValueFrom() of it`,
  );
}
