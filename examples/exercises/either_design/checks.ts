import { ensure, runChecks, same } from "../check.ts";
import { either } from "./solution.ts";

const named = either((method, name) => {
  ensure(
    typeof method === "function",
    "wrap was not given the method. A legacy call has it in member.value, " +
      "and a string or a symbol as its second argument.",
  );
  ensure(
    typeof name === "string",
    "wrap needs the name as a string. Convert a symbol with String(key).",
  );
  return function (this: unknown, ...args) {
    return `${name}: ${method.apply(this, args)}`;
  };
});

/** Applies the decorator as code compiled with experimentalDecorators does. */
function legacy(
  target: object,
  key: string | symbol,
  decorator = named,
): (...args: unknown[]) => unknown {
  const member = Object.getOwnPropertyDescriptor(target, key)!;
  const result: unknown = decorator(target, key, member);
  ensure(
    typeof result !== "function",
    "In a legacy call a result is taken for a descriptor. Assign the wrapper " +
      "to member.value, and return nothing. Tell the designs apart by the " +
      "second argument: for a static method, the first is a function in both.",
  );
  Object.defineProperty(target, key, result as PropertyDescriptor ?? member);
  return Reflect.get(target, key).bind(target);
}

await runChecks({
  "it works as a standard decorator": () => {
    class Door {
      @named
      state(): string {
        return "open";
      }
    }
    same(new Door().state(), "state: open", "Return what wrap returns.");
  },
  "it works as a legacy decorator": () => {
    const state = legacy({ state: () => "open" }, "state");
    same(state(), "state: open", "Put what wrap returns in member.value.");
  },
  "a static method's legacy call is not taken for a standard one": () => {
    class Door {
      static count(): number {
        return 2;
      }
    }
    same(
      legacy(Door, "count")(),
      "count: 2",
      "The first argument is the class here, a function. Test the second.",
    );
  },
  "a legacy key may be a symbol": () => {
    const key = Symbol("state");
    same(
      legacy({ [key]: () => "open" }, key)(),
      "Symbol(state): open",
      "Test for an object, not for a string, and convert with String(key).",
    );
  },
  "the name is the member's, even under another decorator": () => {
    class Door {
      @named
      @named
      state(): string {
        return "open";
      }
    }
    const door = { state: () => "open" };
    legacy(door, "state");
    same(
      [new Door().state(), legacy(door, "state")()],
      ["state: state: open", "state: state: open"],
      "A wrapper has a name of its own. Use context.name or the key.",
    );
  },
  "in both designs, the method becomes just what wrap returns": () => {
    const wrappers: unknown[] = [];
    const replace = either(() => {
      const wrapper = (): string => "shut";
      wrappers.push(wrapper);
      return wrapper;
    });
    class Door {
      @replace
      state(): string {
        return "open";
      }
    }
    const door = { state: () => "open" };
    legacy(door, "state", replace);
    ensure(
      wrappers[0] === Door.prototype.state && wrappers[1] === door.state,
      "Call wrap once for each method, as you decorate it, and add no " +
        "wrapper of your own: it would hide wrap's state, or lose `this`.",
    );
  },
});
