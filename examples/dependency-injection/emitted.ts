// example: legacy, metadata, mistake
import "reflect-metadata";

type Class<T = unknown> = new (...args: never[]) => T;

function Injectable(_class: Class): void {}

function build<T>(Class: Class<T>): T {
  const needs: Class[] = Reflect.getMetadata("design:paramtypes", Class) ?? [];
  return Reflect.construct(Class, needs.map(build));
}

export class Orders {}

interface Mailer {
  send(to: string): void;
}

@Injectable
class Report {
  constructor(readonly orders: Orders) {}
}

class Refunds {
  constructor(readonly orders: Orders) {}
}

@Injectable
class Checkout {
  constructor(readonly mailer: Mailer) {}
}

console.log(build(Report));
console.log(build(Refunds));
console.log(build(Checkout));
