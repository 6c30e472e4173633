import { SpanStatusCode, trace } from "@opentelemetry/api";

const tracer = trace.getTracer("shop");

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === "function";
}

export function inSpan<Result>(name: string, work: () => Result): Result {
  return tracer.startActiveSpan(name, (span) => {
    function succeeded<Value>(value: Value): Value {
      span.end();
      return value;
    }
    function failed(error: unknown): never {
      span.recordException(error instanceof Error ? error : String(error));
      span.setStatus({ code: SpanStatusCode.ERROR, message: String(error) });
      span.end();
      throw error;
    }
    try {
      const result = work();
      if (!isPromise(result)) return succeeded(result);
      return result.then(succeeded, failed) as Result;
    } catch (error) {
      return failed(error);
    }
  });
}

export function traced<This, Args extends unknown[], Result>(
  method: (this: This, ...args: Args) => Result,
  context: ClassMethodDecoratorContext<This>,
): typeof method {
  return function (...args) {
    return inSpan(String(context.name), () => method.apply(this, args));
  };
}
