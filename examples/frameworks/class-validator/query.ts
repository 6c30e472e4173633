// example: legacy, mistake
import "reflect-metadata";
import { plainToInstance, Transform, Type } from "class-transformer";
import { IsBoolean, IsInt } from "class-validator";

// #region query
export const ToBoolean = () =>
  Transform(({ obj, key }) => {
    const sent = obj[key];
    return sent === "true" ? true : sent === "false" ? false : sent;
  });

export class Search {
  @Type(() => Number)
  @IsInt()
  page = 1;

  @Type(() => Boolean)
  @IsBoolean()
  used = false;

  @ToBoolean()
  @IsBoolean()
  sold = false;
}

const query = { page: "2", used: "false", sold: "false" };
console.log(plainToInstance(Search, query));
// #endregion
