// example: legacy, throws, mistake
import "@angular/compiler";
import { inject, Injectable, Injector } from "@angular/core";

@Injectable()
class Prices {}

@Injectable()
class Checkout {
  prices = inject(Prices);
}

Injector.create({ providers: [Checkout] }).get(Checkout);
