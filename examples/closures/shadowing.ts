// example: mistake
// deno-lint-ignore-file prefer-const
function makePeakMeter(): (reading: number) => number {
  let peak = 0;
  return (reading) => {
    if (reading > peak) {
      const peak = reading;
      console.log("new peak:", peak);
    }
    return peak;
  };
}

const record = makePeakMeter();
record(70);
console.log("highest so far:", record(40));
