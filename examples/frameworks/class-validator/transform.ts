// example: legacy
import "reflect-metadata";
import { plainToInstance, Transform } from "class-transformer";
import { IsNotEmpty, IsString, validate } from "class-validator";

// #region rules
// The value is still unchecked here, so it may be anything.
export const Trim = () =>
  Transform(({ value }) => typeof value === "string" ? value.trim() : value);

class Contact {
  @Trim()
  @IsString()
  @IsNotEmpty()
  above!: string;

  @IsString()
  @IsNotEmpty()
  @Trim()
  below!: string;
}

const contact = plainToInstance(Contact, { above: "  ", below: "  " });
console.log("after plainToInstance:", contact);
for (const { constraints } of await validate(contact)) console.log(constraints);
// #endregion

// #region stacked
const OrAnonymous = () => Transform(({ value }) => value || "anonymous");

class Review {
  @Trim()
  @OrAnonymous()
  trimOnTop!: string;

  @OrAnonymous()
  @Trim()
  trimBelow!: string;
}

console.log(plainToInstance(Review, { trimOnTop: "  ", trimBelow: "  " }));
// #endregion
