// example: legacy
import { defer, finalize, type Observable, of } from "rxjs";
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

function loading(_target: object, key: string, member: PropertyDescriptor) {
  const method: (...args: unknown[]) => Observable<unknown> = member.value;
  function wrapper(this: unknown, ...args: unknown[]) {
    return defer(() => {
      console.log(`${key} started`);
      return method.apply(this, args);
    }).pipe(finalize(() => console.log(`${key} ended`)));
  }
  member.value = keepIdentity(wrapper, method);
}

class Sensor {
  @loading
  readings(): Observable<number> {
    return of(20, 21);
  }
}

const readings = new Sensor().readings();
console.log("the method has returned");
readings.subscribe((degrees) => console.log(degrees));
