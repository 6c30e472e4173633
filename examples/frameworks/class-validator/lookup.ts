// example: legacy
import { Validate, validate, ValidatorConstraint } from "class-validator";
import { cache } from "../../recipes/cache.ts";

@ValidatorConstraint({ async: true })
class KnownCountry {
  validate(code: unknown): Promise<boolean> {
    return typeof code === "string"
      ? this.exists(code)
      : Promise.resolve(false);
  }

  @cache({ maxSize: 300 })
  exists(code: string): Promise<boolean> {
    console.log("looking up", code);
    return Promise.resolve(["FR", "JP"].includes(code));
  }
}

class Parcel {
  @Validate(KnownCountry)
  country: string;

  constructor(country: string) {
    this.country = country;
  }
}

for (const country of ["FR", "FR", "XX", "FR"]) {
  const errors = await validate(new Parcel(country));
  console.log(country, errors.length === 0 ? "is valid" : "is refused");
}
