// example: legacy
import { IsEmail, validateSync } from "class-validator";

class Signup {
  @IsEmail()
  email = "";
}

const body: Signup = JSON.parse('{ "email": "nobody" }');
console.log(validateSync(body)[0].constraints);
console.log(validateSync(Object.assign(new Signup(), body))[0].constraints);
