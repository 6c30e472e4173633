// example: legacy, metadata
// Compiled code hands the emitted types to this function, if it exists.
// In a real project, the reflect-metadata package defines it.
Object.assign(Reflect, {
  metadata: (key: string, types: { name: string }[]) => () => {
    if (key === "design:paramtypes") console.log("type:", types[0].name);
  },
});

function checked(_prototype: object, method: string, index: number): void {
  console.log(`parameter ${index} of ${method}`);
}

export class Sensor {
  calibrate(@checked _offset: number): void {}
}
