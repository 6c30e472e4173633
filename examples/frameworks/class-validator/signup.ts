// example: legacy
import { IsEmail, IsInt, IsOptional, Min, validate } from "class-validator";

class Signup {
  @IsEmail()
  email!: string;

  @IsOptional()
  @IsInt()
  @Min(18)
  age?: number;
}

const signup = new Signup();
signup.email = "ada.example.com";
signup.age = 17;
console.log("assigned without complaint");

for (const { constraints } of await validate(signup)) console.log(constraints);
