// example: legacy, throws, differs, mistake
import "reflect-metadata";

// An automatic mock of a factory is like this: it has the real factory's type,
// and returns nothing.
const retry = (() => {}) as unknown as (attempts: number) => MethodDecorator;

export class Uploader {
  @retry(3)
  send(): void {}
}
