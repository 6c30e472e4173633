// example: throws, mistake
// deno-lint-ignore no-explicit-any
function counted(target: any, _context: ClassDecoratorContext): any {
  return function (this: unknown, ...args: unknown[]) {
    return target.apply(this, args);
  };
}

@counted
class Job {}

new Job();
