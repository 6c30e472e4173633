import { Module, type ModuleMetadata } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import {
  FastifyAdapter,
  type NestFastifyApplication,
} from "@nestjs/platform-fastify";

type Get = (url: string, headers?: Record<string, string>) => Promise<void>;

/** Starts Nest without opening a port. The result makes and prints a request. */
export async function start(parts: ModuleMetadata): Promise<Get> {
  class AppModule {}
  Module(parts)(AppModule);

  const app = await NestFactory.create<NestFastifyApplication>(
    AppModule,
    new FastifyAdapter(),
    { logger: false, abortOnError: false },
  );
  await app.init();
  return async (url, headers = {}) => {
    const reply = await app.inject({ url, headers });
    const text = reply.statusCode < 400 ? reply.body : reply.statusMessage;
    console.log(url, reply.statusCode, text);
  };
}
