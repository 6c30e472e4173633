export function deprecated(
  _target: object,
  _key: string,
  _descriptor: PropertyDescriptor,
): void {
  // Put a wrapper in the method's place.
}
