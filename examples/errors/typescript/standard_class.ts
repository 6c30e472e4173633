// example: legacy, type-error, mistake
function entity() {
  return (_target: unknown, context: ClassDecoratorContext): void => {
    console.log(context.name);
  };
}

@entity()
export class Order {}
