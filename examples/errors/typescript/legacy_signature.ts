// example: type-error, mistake
function locked(_target: object, _key: string, member: PropertyDescriptor) {
  member.writable = false;
}

export class Account {
  @locked
  close(): void {}
}
