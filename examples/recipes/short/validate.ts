// Parses each argument with a Standard Schema, such as Zod's or Valibot's.
// Use: @validate(z.email(), z.int()) invite(to: string, days: number) { ... }
//
// From Unwrapped (MIT licence). For standard and legacy decorators.
// In tsconfig.json, set "target" to "ES2022" or a later year. With "ESNext", tsc
// leaves a standard @ in its output, and Node cannot run that.

import {
  type DecoratorFor,
  methodDecorator,
} from "./helpers/method_decorator.ts";
import { requireFunction } from "./helpers/settings.ts";
import { rejectIfAsync, whenAnswered } from "./helpers/sync_or_async.ts";

export function validate<Args extends unknown[]>(
  ...schemas: { [Index in keyof Args]: StandardSchema<Args[Index]> }
): DecoratorFor<(...args: [...Args, ...never[]]) => unknown> {
  for (const schema of schemas as Partial<StandardSchema<unknown>>[]) {
    requireFunction(
      '@validate: a schema\'s "~standard".validate',
      schema["~standard"]?.validate,
    );
  }

  return methodDecorator((method, { name }) => {
    return rejectIfAsync(method, function (...args): unknown {
      const parseFrom = (index: number): unknown => {
        const schema = schemas.at(index)?.["~standard"];
        if (!schema) return method.apply(this, args);

        const answer = schema.validate(args[index]) as Parsed | Promise<Parsed>;
        return whenAnswered(method, answer, ({ value, issues }) => {
          if (issues) throw validationError(name, index, issues);
          args[index] = value;
          return parseFrom(index + 1);
        });
      };
      return parseFrom(0);
    });
  });
}

type StandardSchema<Value> = Record<"~standard", {
  validate: (value: unknown) => object;
  types?: { output: Value } | undefined;
}>;

interface Parsed {
  value?: unknown;
  issues?: Issue[];
}

interface Issue {
  message: string;
  path?: (PropertyKey | { key: PropertyKey })[];
}

/** Names the method, the argument and, inside an object, each bad key. */
function validationError(name: string, index: number, issues: Issue[]): Error {
  const details = issues.map(({ message, path = [] }) => {
    const keys = path.map((it) => String(typeof it === "object" ? it.key : it));
    return keys.length > 0 ? `${keys.join(".")}: ${message}` : message;
  });
  const message = `${name}, argument ${String(index + 1)}: ${
    details.join("; ")
  }`;
  const error = new Error(message, { cause: issues });
  error.name = "ValidationError";
  return error;
}
