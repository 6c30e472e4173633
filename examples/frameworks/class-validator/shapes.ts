// example: legacy, mistake
import "reflect-metadata";
import { plainToInstance, Type } from "class-transformer";
import {
  IsDefined,
  IsObject,
  IsPostalCode,
  ValidateNested,
  validateSync,
} from "class-validator";

export class Address {
  @IsPostalCode("FR")
  postcode!: string;
}

class Loose {
  @IsDefined()
  @ValidateNested()
  @Type(() => Address)
  delivery!: Address;
}

export class Order {
  @IsObject()
  @ValidateNested()
  @Type(() => Address)
  delivery!: Address;
}

function verdict(Class: new () => object, json: string): string {
  const errors = validateSync(plainToInstance(Class, JSON.parse(json)));
  return (errors.length === 0 ? "passes" : "refused").padEnd(11);
}

console.log("@IsDefined  @IsObject");
for (
  const json of [
    `{"delivery":{"postcode":"75001"}}`,
    `{"delivery":{"postcode":"1"}}`,
    `{}`,
    `{"delivery":[]}`,
    `{"delivery":[{"postcode":"75001"}]}`,
  ]
) {
  console.log(verdict(Loose, json), verdict(Order, json), json);
}
