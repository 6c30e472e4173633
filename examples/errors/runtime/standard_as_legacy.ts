// example: legacy, throws, mistake
// deno-lint-ignore no-explicit-any
function announce(_method: unknown, context: any): void {
  context.addInitializer(() => console.log("created"));
}

export class Account {
  @announce
  close(): void {}
}
