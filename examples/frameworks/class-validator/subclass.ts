// example: legacy, mistake
import {
  IsEmail,
  IsNotEmpty,
  IsOptional,
  MaxLength,
  validate,
} from "class-validator";

class Signup {
  @IsOptional()
  @IsEmail()
  email?: string;
}

class Inherits extends Signup {}

class Short extends Signup {
  @MaxLength(30)
  declare email?: string;
}

class Mandatory extends Signup {
  @IsNotEmpty()
  @IsEmail()
  declare email: string;
}

async function report(signup: Signup, email?: string): Promise<void> {
  signup.email = email;
  const verdict = (await validate(signup)).length ? "refuses" : "accepts";
  console.log(signup.constructor.name, verdict, { email });
}

await report(new Inherits(), "not an address");
await report(new Short(), "not an address");
await report(new Mandatory(), undefined);
