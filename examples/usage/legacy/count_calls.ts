// example: legacy
import { callCount, countCalls } from "../../recipes/legacy/count_calls.ts";

class Chart {
  @countCalls
  render(): void {}
}

const [sales, costs] = [new Chart(), new Chart()];
sales.render();
sales.render();
console.log(callCount(sales, "render"), callCount(costs, "render"));
