import * as v from "valibot";
import { validate } from "../recipes/short/validate.ts";

const Order = v.object({
  item: v.string("must be text"),
  count: v.pipe(v.number(), v.minValue(1, "must be 1 or more")),
});

class Shop {
  @validate(Order)
  async order(order: v.InferOutput<typeof Order>): Promise<string> {
    return await Promise.resolve(`ordered ${JSON.stringify(order)}`);
  }
}

const bodies = [
  '{ "item": "tea", "count": 2, "isFree": true }',
  '{ "item": 7, "count": 0 }',
  '{ "item": "tea" }',
  "[]",
  "null",
];
for (const body of bodies) {
  console.log(await new Shop().order(JSON.parse(body)).catch(String));
}
