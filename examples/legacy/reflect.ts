// example: legacy
import "reflect-metadata";

function unit(name: string) {
  return (prototype: object, key: string): void => {
    Reflect.defineMetadata("unit", name, prototype, key);
  };
}

class Sensor {
  @unit("°C")
  temperature = 21;
}

class Probe extends Sensor {}

const probe = new Probe();
console.log("inherited:", Reflect.getMetadata("unit", probe, "temperature"));
console.log("own:", Reflect.getOwnMetadata("unit", probe, "temperature"));
console.log("on the class:", Reflect.getMetadata("unit", Probe, "temperature"));
