// example: type-error, mistake
function frozen(Class: new (...args: never[]) => object): void {
  Object.freeze(Class.prototype);
}

@frozen
export abstract class Shape {
  abstract area(): number;
}
