// example: legacy, type-error, mistake
function audited(_value: undefined, context: ClassFieldDecoratorContext) {
  console.log(context.name);
}

export class Signup {
  @audited
  email = "";
}
