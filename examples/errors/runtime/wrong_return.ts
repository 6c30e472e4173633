// example: throws, differs, mistake
const names: unknown[] = [];
// deno-lint-ignore no-explicit-any
const command = (_: unknown, { name }: DecoratorContext): any =>
  names.push(name);

export class Shell {
  @command
  help(): void {}
}
