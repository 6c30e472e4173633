// example: throws, mistake
import { CallCounter } from "./call_counter.ts";

const counter = new CallCounter((price: number) => price + price / 5);

console.log("result:", counter.run(100));
console.log("calls:", counter.count);

const addTax = counter.run;
console.log("result:", addTax(50));
