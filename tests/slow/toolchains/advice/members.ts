// The advice of fields.md and class-decorators.md.

import type { Trials } from "./trial.ts";

export const FIELDS: Trials = {
  "The order in which a class's decorators run": [{
    says: "runs before the fields and the constructor's body",
    edits: [[/console\.log/g, "steps.push"], [
      /^/,
      "const steps: string[] = [];",
    ]],
    append: 'console.log(steps.slice(-3).join(", "));',
    prints: ["initializer of print, initial value of room, constructor's body"],
    everywhere: true,
  }],
};

export const CLASS_DECORATORS: Trials = {
  "Intercepting construction with a subclass": [{
    says: '`Object.defineProperty(Subclass, "name", { value: context.name })`',
    edits: [[
      /return (class extends[^]*?\n {2}};)/,
      `const Subclass = $1
      Object.defineProperty(Subclass, "name", { value: context.name });
      return Subclass;`,
    ]],
    prints: ['name:     "Connection"'],
    everywhere: true,
  }],
  "Wrapping the constructor": [{
    says: "so a subclass has its own",
    append: `const pool = new Pool();
      const copy = new (pool.constructor as typeof Pool)();
      console.log("same:", copy === pool, new ReadPool() === pool);`,
    prints: ["same: true false"],
    everywhere: true,
  }],
};
