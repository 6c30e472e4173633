import { validate } from "./rules.ts";
import { Signup, TeamSignup } from "./signup.ts";

const signup = new Signup();
signup.email = "ada.example.com";
console.log(validate(signup));

signup.email = "ada@example.com";
signup.age = 36;
console.log(validate(signup));

for (const problem of validate(new TeamSignup())) console.log("team:", problem);
