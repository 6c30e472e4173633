// example: type-error
function injectable() {
  return (_target: unknown, _context: ClassDecoratorContext): void => {};
}

@injectable
export class Mailer {}
