import { authorize } from "../recipes/short/authorize.ts";

function lookUpRole(user: string): Promise<string> {
  return Promise.resolve(user === "ada" ? "admin" : "guest");
}

class Payroll {
  @authorize(async (user: string) => await lookUpRole(user) === "admin")
  async salaries(user: string): Promise<string> {
    return await Promise.resolve(`salaries, for ${user}`);
  }
}

const payroll = new Payroll();
console.log(await payroll.salaries("ada"));
console.log(await payroll.salaries("eve").catch(String));
