// example: legacy, metadata
import {
  type ArgumentsHost,
  BadRequestException,
  Catch,
  ForbiddenException,
  GatewayTimeoutException,
  HttpException,
  ServiceUnavailableException,
} from "@nestjs/common";
import { BaseExceptionFilter } from "@nestjs/core";

function toHttpException(error: unknown): HttpException | undefined {
  if (!(error instanceof Error)) return undefined;
  if (error.name === "ValidationError") {
    // @validate lists the issues in `cause`. Its message is fit for a client.
    const isOurs = Array.isArray(error.cause);
    return new BadRequestException(isOurs ? error.message : undefined);
  }
  if (error.name === "AuthorizationError") return new ForbiddenException();
  if (error.name === "CircuitOpenError") {
    return new ServiceUnavailableException();
  }
  if (error.name === "TimeoutError") return new GatewayTimeoutException();
  // Bugs throw RangeError too, so the message has to match as well.
  if (error instanceof RangeError && error.message.includes("call limit")) {
    return new HttpException("Too Many Requests", 429);
  }
  return undefined;
}

@Catch()
export class RecipeFilter extends BaseExceptionFilter {
  override catch(error: unknown, host: ArgumentsHost): void {
    super.catch(toHttpException(error) ?? error, host);
  }
}
