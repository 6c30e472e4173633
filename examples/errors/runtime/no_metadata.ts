// example: differs, mistake
import "../../compilers/errors/without_symbol.ts";

function route(path: string) {
  return (_method: unknown, context: ClassMethodDecoratorContext): void => {
    context.metadata[context.name] = path;
  };
}

class Api {
  @route("/orders")
  list(): void {}
}

console.log("defined", Api.name);
