// example: mistake
const names: string[] = [];

function required(_: undefined, context: ClassFieldDecoratorContext): void {
  names.push(String(context.name));
}

export class Signup {
  @required
  email = "";
}

export class Payment {
  @required
  card = "";
}

console.log("a Signup requires:", names);
