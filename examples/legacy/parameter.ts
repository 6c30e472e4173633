// example: legacy
const secrets = new WeakMap<object, Set<string>>();

function secret(target: object, key: string, index: number): void {
  const marks = secrets.get(target) ?? new Set();
  secrets.set(target, marks.add(`${key} ${index}`));
}

function log(target: object, key: string, descriptor: PropertyDescriptor) {
  const method = descriptor.value;
  const isSecret = (index: number) =>
    secrets.get(target)?.has(`${key} ${index}`);
  descriptor.value = function (this: unknown, ...args: unknown[]): unknown {
    console.log(key, args.map((arg, index) => isSecret(index) ? "***" : arg));
    return method.apply(this, args);
  };
}

class Accounts {
  @log
  signIn(_user: string, @secret password: string): boolean {
    return password === "lovelace";
  }
}

console.log("signed in:", new Accounts().signIn("ada", "lovelace"));
