// example: legacy, mistake
import "reflect-metadata";

function pushed(prototype: object, key: string): void {
  const keys: string[] = Reflect.getMetadata("pushed", prototype) ?? [];
  keys.push(key);
  Reflect.defineMetadata("pushed", keys, prototype);
}

function copied(prototype: object, key: string): void {
  const keys: string[] = Reflect.getMetadata("copied", prototype) ?? [];
  Reflect.defineMetadata("copied", [...keys, key], prototype);
}

class Pet {
  @pushed
  @copied
  name = "";
}

class Cat extends Pet {
  @pushed
  @copied
  lives = 9;
}

class Kitten extends Cat {}

for (const list of ["pushed", "copied"]) {
  for (const { name, prototype } of [Pet, Cat, Kitten]) {
    console.log(list, name.padEnd(6), Reflect.getMetadata(list, prototype));
  }
}
