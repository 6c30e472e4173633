// example: legacy
import { keepIdentity } from "../recipes/short/helpers/keep_identity.ts";

interface Logger {
  info(line: string): void;
}

interface HasLogger {
  readonly logger: Logger;
}

function logged(target: HasLogger, key: string, member: PropertyDescriptor) {
  const method = member.value;
  const declaredIn = target.constructor.name;
  function wrapper(this: HasLogger, ...args: unknown[]): unknown {
    const calledOn = this.constructor.name;
    this.logger.info(`${declaredIn}.${key}(${args}) on ${calledOn}`);
    return method.apply(this, args);
  }
  member.value = keepIdentity(wrapper, method);
}

class Orders {
  constructor(readonly logger: Logger) {}

  @logged
  ship(_id: number): void {}
}

class ExpressOrders extends Orders {}

const logger = { info: (line: string) => console.log("INFO", line) };
new Orders(logger).ship(7);
new ExpressOrders(logger).ship(8);
