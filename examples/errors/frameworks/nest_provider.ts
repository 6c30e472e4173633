// example: legacy, metadata, throws, mistake
import { Injectable, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";

@Injectable()
export class Prices {}

@Injectable()
class Checkout {
  constructor(readonly prices: Prices) {}
}

@Module({ providers: [Checkout] })
class Shop {}

const quietly = { logger: false, abortOnError: false } as const;
await NestFactory.createApplicationContext(Shop, quietly);
