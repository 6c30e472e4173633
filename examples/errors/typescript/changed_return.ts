// example: type-error, mistake
function delayed(method: () => number, _context: ClassMethodDecoratorContext) {
  return () => Promise.resolve().then(method);
}

export class Sensor {
  @delayed
  read(): number {
    return 21;
  }
}
