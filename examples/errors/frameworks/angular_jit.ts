// example: legacy, throws, mistake
import { Injectable, Injector } from "@angular/core";

@Injectable()
class Prices {}

Injector.create({ providers: [Prices] }).get(Prices);
