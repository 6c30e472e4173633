// example: type-error, mistake
import { log } from "./log.ts";

const hidden = (args: unknown[]): string => args.map(() => "***").join(", ");

const checkPin = (pin: string): boolean => pin === "4711";

export const unlock = log(hidden)(checkPin);
