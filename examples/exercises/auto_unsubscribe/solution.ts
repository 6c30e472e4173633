export function autoUnsubscribe(prototype: object, key: string): void {
  const earlier = Reflect.get(prototype, "ngOnDestroy");
  Reflect.set(prototype, "ngOnDestroy", function (this: object): void {
    earlier?.call(this);
    Reflect.get(this, key)?.unsubscribe();
  });
}
