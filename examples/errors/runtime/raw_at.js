// example: throws, mistake
function announce(_method, context) {
  console.log(context.name);
}

export class Account {
  @announce
  close() {}
}
