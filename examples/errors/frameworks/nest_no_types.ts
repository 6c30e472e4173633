// example: legacy, throws, mistake
import { Injectable, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";

@Injectable()
class Prices {
  tea = 3;
}

@Injectable()
class Checkout {
  constructor(readonly prices: Prices) {}
}

@Module({ providers: [Checkout, Prices] })
class Shop {}

const app = await NestFactory.createApplicationContext(Shop, { logger: false });
console.log(app.get(Checkout).prices.tea);
