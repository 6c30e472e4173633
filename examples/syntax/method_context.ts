function describe(
  _method: unknown,
  context: ClassMethodDecoratorContext,
): void {
  const place = context.static ? "the class" : "its instances";
  console.log(`${String(context.name)} is a ${context.kind} of ${place}`);
}

class Thermostat {
  @describe
  static discover(): Thermostat {
    return new Thermostat();
  }

  @describe
  restart(): void {
    console.log("restarting");
  }
}

Thermostat.discover().restart();
