class Thermostat {
  declare celsius: number;
}

const stored = new WeakMap<Thermostat, number>();

Object.defineProperty(Thermostat.prototype, "celsius", {
  get(this: Thermostat) {
    return stored.get(this);
  },
  set(this: Thermostat, degrees: number) {
    stored.set(this, Math.min(degrees, 30));
  },
});

const thermostat = new Thermostat();
thermostat.celsius = 45;
console.log(thermostat.celsius);
