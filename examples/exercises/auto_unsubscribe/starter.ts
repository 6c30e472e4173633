export function autoUnsubscribe(_prototype: object, _key: string): void {
  // Give the prototype an ngOnDestroy method that does the work.
}
