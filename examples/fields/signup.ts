import { rule } from "./rules.ts";

const email = rule(
  (text: string) => typeof text === "string" && text.includes("@"),
  "be an email address",
);

const atLeast = (min: number) =>
  rule(
    (value: number) => typeof value === "number" && value >= min,
    `be at least ${min}`,
  );

export class Signup {
  @email
  email = "";

  @atLeast(18)
  age = 0;
}

export class TeamSignup extends Signup {
  @atLeast(2)
  seats = 1;
}
