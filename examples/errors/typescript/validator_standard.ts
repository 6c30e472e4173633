// example: type-error
import { IsEmail } from "class-validator";

export class Signup {
  @IsEmail()
  email = "";
}
