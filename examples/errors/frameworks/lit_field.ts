// example: throws, mistake
import { LitElement } from "lit";
import { property } from "lit/decorators.js";

export class Badge extends LitElement {
  // @ts-expect-error: the type check reports TS1240 here
  @property()
  label = "";
}
