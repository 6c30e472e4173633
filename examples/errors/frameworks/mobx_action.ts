// example: legacy, throws, mistake
import { action } from "mobx";

export class Cart {
  // @ts-expect-error: the type check reports TS1241 here
  @action
  clear(): void {}
}
