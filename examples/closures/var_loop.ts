// example: throws, mistake
// deno-lint-ignore-file no-var no-inner-declarations
const temperatures = [18, 21, 19];

function read(channel: number): number {
  if (channel >= temperatures.length) {
    throw new RangeError(`There is no sensor on channel ${channel}`);
  }
  return temperatures[channel];
}

const sensors: (() => number)[] = [];
for (var channel = 0; channel < temperatures.length; channel++) {
  sensors.push(() => read(channel));
}

console.log("first sensor:", sensors[0]());
