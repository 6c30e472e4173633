// example: legacy, mistake
import "reflect-metadata";
import { plainToInstance, Type } from "class-transformer";
import {
  IsObject,
  IsPostalCode,
  validate,
  ValidateNested,
} from "class-validator";

class Address {
  @IsPostalCode("FR")
  postcode!: string;
}

class Order {
  @IsObject()
  @ValidateNested()
  @Type(() => Address)
  delivery!: Address;

  @IsObject()
  @ValidateNested()
  billing!: Address;
}

const body: Order = JSON.parse(
  `{ "delivery": { "postcode": "1" }, "billing": { "postcode": "2" } }`,
);

for (const forbidUnknownValues of [true, false]) {
  console.log({ forbidUnknownValues });
  for (const value of [body, plainToInstance(Order, body)]) {
    const errors = await validate(value, { forbidUnknownValues });
    const all = errors.flatMap((error) => [error, ...error.children ?? []]);
    const messages = all.flatMap((e) => Object.values(e.constraints ?? {}));
    console.log(` ${value.constructor.name}:`, messages);
  }
}
