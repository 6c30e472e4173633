export function required(_target: object, _key: string, _index: number): void {
  // Record which parameter this is.
}

export function checked(
  _target: object,
  _key: string,
  _descriptor: PropertyDescriptor,
): void {
  // Wrap the method, and read that record.
}
