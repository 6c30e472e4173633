// example: type-error, mistake
import { CallCounter } from "./call_counter.ts";

const addTax = new CallCounter((price: number) => price + price / 5);

console.log(addTax(100));
