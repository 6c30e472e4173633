// example: throws, mistake
import { Input } from "@angular/core";

export class Badge {
  @Input()
  label = "";
}
