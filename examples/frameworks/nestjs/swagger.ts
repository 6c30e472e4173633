// example: legacy, metadata, mistake
import { Controller, Get, Module, Param } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { DocumentBuilder, SwaggerModule } from "@nestjs/swagger";

function Wrap(_target: object, _key: string, descriptor: PropertyDescriptor) {
  const method = descriptor.value;
  descriptor.value = function (this: unknown, ...args: unknown[]): unknown {
    return method.apply(this, args);
  };
}

// #region swagger
@Controller()
class Reports {
  @Get("sales/:year")
  sales(@Param("year") year: string): string {
    return `sales in ${year}`;
  }

  @Get("payroll/:year")
  @Wrap
  payroll(@Param("year") year: string): string {
    return `salaries in ${year}`;
  }
}

@Module({ controllers: [Reports] })
class App {}

const adapter = new FastifyAdapter();
const app = await NestFactory.create(App, adapter, { logger: false });
const document = SwaggerModule.createDocument(
  app,
  new DocumentBuilder().build(),
);
for (const [path, { get }] of Object.entries(document.paths)) {
  console.log(path, get?.operationId, "parameters:", get?.parameters?.length);
}
// #endregion
