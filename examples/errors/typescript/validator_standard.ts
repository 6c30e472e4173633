// example: type-error, mistake
import { IsEmail } from "class-validator";

export class Signup {
  @IsEmail()
  email = "";
}
