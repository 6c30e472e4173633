// example: legacy, mistake
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

const connection = Promise.resolve().then(() => console.log("connected"));

function tooLate(_target: object, _key: string, member: PropertyDescriptor) {
  connection.then(() => {
    member.value = () => console.log("this wrapper is never installed");
  });
}

function connected(_target: object, _key: string, member: PropertyDescriptor) {
  const method = member.value;
  async function wrapper(this: unknown, ...args: unknown[]) {
    await connection;
    return method.apply(this, args);
  }
  member.value = keepIdentity(wrapper, method);
}

class Orders {
  @connected
  count(): Promise<number> {
    console.log("counting");
    return Promise.resolve(12);
  }

  @tooLate
  clear(): void {
    console.log("clearing, with no wrapper");
  }
}

const orders = new Orders();
console.log("result:", await orders.count());
orders.clear();
