// example: legacy, differs
function watched(Class: object, key: string): void {
  let value = Reflect.get(Class, key);
  Object.defineProperty(Class, key, {
    configurable: true,
    get: () => value,
    set(next) {
      if (this === Class) {
        console.log(`${this.name}.${key}: ${value} becomes ${next}`);
        value = next;
      } else {
        // A subclass is assigning, so give it a property of its own.
        watched(this, key);
        this[key] = next;
      }
    },
  });
}

function log(Class: { name: string }, key: string, member: PropertyDescriptor) {
  const method = member.value;
  member.value = function (this: { name: string }, ...args: unknown[]) {
    console.log(`${Class.name}.${key} called on ${this.name}`);
    return method.apply(this, args);
  };
}

class Invoice {
  @watched
  static last = 100;

  @log
  static next(): number {
    return ++this.last;
  }
}

class CreditNote extends Invoice {}

CreditNote.next();
console.log("Invoice:", Invoice.last, "CreditNote:", CreditNote.last);
