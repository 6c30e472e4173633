// example: throws, mistake
// Typed with `any`, as many legacy decorators are, so the type check passes.
// deno-lint-ignore no-explicit-any
function log(_prototype: any, key: any, descriptor?: any): void {
  const method = descriptor.value;
  descriptor.value = function (...args: unknown[]): unknown {
    console.log(key);
    return method.apply(this, args);
  };
}

export class Account {
  @log
  close(): void {}
}
