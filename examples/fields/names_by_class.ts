// example: mistake
import "../identity/metadata_polyfill.ts";

const names = new WeakMap<DecoratorMetadataObject, string[]>();

function required(_: undefined, context: ClassFieldDecoratorContext): void {
  const earlier = names.get(context.metadata) ?? [];
  names.set(context.metadata, [...earlier, String(context.name)]);
}

function requiredFields(object: object): string[] {
  const metadata = object.constructor[Symbol.metadata];
  return (metadata && names.get(metadata)) ?? [];
}

class Signup {
  @required
  email = "";
}

class Payment {
  @required
  card = "";
}

class TeamSignup extends Signup {
  @required
  seats = 1;
}

console.log("Signup:    ", requiredFields(new Signup()));
console.log("Payment:   ", requiredFields(new Payment()));
console.log("TeamSignup:", requiredFields(new TeamSignup()));
