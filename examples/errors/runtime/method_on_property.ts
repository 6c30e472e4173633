// example: legacy, throws, differs, mistake
function log(_prototype: object, key: string, member?: PropertyDescriptor) {
  const method = member!.value;
  member!.value = function (this: unknown, ...args: unknown[]): unknown {
    console.log(key);
    return method.apply(this, args);
  };
}

export class Account {
  @log
  close = (): void => {};
}
