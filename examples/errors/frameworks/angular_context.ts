// example: legacy, throws, mistake
import "@angular/compiler";
import { inject, Injectable, Injector } from "@angular/core";

@Injectable()
class Prices {}

@Injectable()
class Checkout {
  pay(): void {
    console.log(inject(Prices));
  }
}

Injector.create({ providers: [Checkout, Prices] }).get(Checkout).pay();
