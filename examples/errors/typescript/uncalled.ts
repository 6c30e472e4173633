// example: type-error, mistake
function injectable() {
  return (_target: unknown, _context: ClassDecoratorContext): void => {};
}

@injectable
export class Mailer {}
