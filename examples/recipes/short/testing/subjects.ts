// deno-lint-ignore-file no-explicit-any
// What the rules put the short forms on.

export type Body = (this: unknown, ...args: unknown[]) => any;

/** A class with two methods that run `body`, under one use of `decorator`. */
export function classWith(decorator: any, body: Body) {
  class Subject {
    @decorator
    work(...args: unknown[]): any {
      return body.apply(this, args);
    }
    @decorator
    other(...args: unknown[]): any {
      return body.apply(this, args);
    }
  }
  return Subject;
}

export const objectWith = (decorator: any, body: Body) =>
  new (classWith(decorator, body))();

/** A query that is sent when something calls its `then`. */
export class Query {
  sent = false;
  then(done: () => void): void {
    this.sent = true;
    done();
  }
}

export class LazyPromise extends Promise<void> {
  sent = false;
  override then(...handlers: any[]): any {
    this.sent = true;
    return super.then(...handlers);
  }
}

export const failure = new Error("out of stock");
export const isFailure = (error: unknown) => error === failure;
export const fail = (): never => {
  throw failure;
};

/** A decorator of either kind that only shows `mark` the method. */
export function marking(mark: (method: object) => unknown): any {
  return (first: object, _key: unknown, descriptor?: PropertyDescriptor) => {
    mark(descriptor?.value ?? first);
  };
}

/** A hand-written decorator of either kind, whose wrapper copies nothing. */
export function opaque(first: any, _key: unknown, descriptor?: any): any {
  const method: Body = descriptor?.value ?? first;
  const value: Body = function (...args) {
    return method.apply(this, args);
  };
  return descriptor ? { ...descriptor, value } : value;
}

/** One decorator of either kind that applies several, the last one first. */
export function composed(...decorators: any[]): any {
  return (first: unknown, key: unknown, descriptor?: PropertyDescriptor) =>
    decorators.reduceRight(
      (it, apply) =>
        (descriptor ? apply(first, key, it) : apply(it, key)) ?? it,
      descriptor ?? first,
    );
}
