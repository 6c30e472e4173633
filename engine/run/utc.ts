// Runs before an example on Windows, where Deno takes the time zone from the
// system whatever `TZ` says. It makes UTC the local zone, so that an example
// that prints a `Date` matches its `.out` record on an author's Windows machine.

const NativeDate = Date;
const dates = Date.prototype as unknown as Record<string, unknown>;
const UTC = { timeZone: "UTC" };

for (const name of Object.getOwnPropertyNames(dates)) {
  if (/^[gs]etUTC/.test(name)) dates[name.replace("UTC", "")] = dates[name];
}

Date.prototype.getTimezoneOffset = function (): number {
  return isNaN(this.getTime()) ? NaN : 0;
};

/** `pick` is given the words of "Thu, 01 Jan 1970 00:00:00 GMT". */
function printer(pick: (words: string[]) => string): (this: Date) => string {
  return function (): string {
    const text = this.toUTCString();
    return isNaN(this.getTime()) ? text : pick(text.split(/,? /));
  };
}

const day = ([weekday, date, month, year]: string[]): string =>
  `${weekday} ${month} ${date} ${year}`;
const time = (words: string[]): string =>
  `${words[4]} GMT+0000 (Coordinated Universal Time)`;
dates.toDateString = printer(day);
dates.toTimeString = printer(time);
dates.toString = printer((words) => `${day(words)} ${time(words)}`);

for (const part of ["", "Date", "Time"] as const) {
  const native = Date.prototype[`toLocale${part}String`];
  dates[`toLocale${part}String`] = function (
    this: Date,
    locales?: string,
    options?: Intl.DateTimeFormatOptions,
  ): string {
    return native.call(this, locales, { ...UTC, ...options });
  };
}

const HAS_ZONE = /\dZ$|\b(?:UTC?|GMT|[ECMP][SD]T)\b|:[\d.]+ ?[+-]\d|^[\d-]+$/i;
const nativeParse = Date.parse;
Date.parse = (text: string): number =>
  nativeParse(
    HAS_ZONE.test(text) ? text : text + (/\dT\d/.test(text) ? "Z" : " UTC"),
  );

globalThis.Date = dates.constructor = new Proxy(NativeDate, {
  apply: (): string => new NativeDate().toString(),
  construct(target, args, newTarget): object {
    if (args.length > 1) args = [Date.UTC(...args as [number, number])];
    else if (typeof args[0] === "string") args = [Date.parse(args[0])];
    return Reflect.construct(target, args, newTarget);
  },
});

Intl.DateTimeFormat = new Proxy(Intl.DateTimeFormat, {
  apply: (target, _, [locales, options]): object =>
    target(locales, { ...UTC, ...options }),
  construct: (target, [locales, options], newTarget): object =>
    Reflect.construct(target, [locales, { ...UTC, ...options }], newTarget),
});

const now = Temporal.Now as unknown as Record<
  string,
  (zone: string) => unknown
>;
now.timeZoneId = () => "UTC";
for (const name of Object.getOwnPropertyNames(now)) {
  const native = now[name];
  if (name.endsWith("ISO")) now[name] = (zone = "UTC") => native(zone);
}

export {};
