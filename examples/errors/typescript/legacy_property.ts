// example: type-error
function required(prototype: object, key: string | symbol) {
  console.log(prototype.constructor.name, key);
}

export class Signup {
  @required
  email = "";
}
