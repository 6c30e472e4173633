// example: type-error, mistake
function register(target: new () => object, _context: ClassDecoratorContext) {
  console.log(target.name);
}

@register
export abstract class Shape {}
