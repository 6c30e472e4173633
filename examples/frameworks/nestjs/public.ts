// example: legacy, metadata
import {
  type CanActivate,
  Controller,
  type ExecutionContext,
  Get,
  Injectable,
  SetMetadata,
  UseGuards,
} from "@nestjs/common";
import { APP_GUARD, Reflector } from "@nestjs/core";
import { start } from "./start.ts";

// #region public
export const Public = () => SetMetadata("public", true);

@Injectable()
export class SignedIn implements CanActivate {
  constructor(private readonly reflector: Reflector) {}

  canActivate(context: ExecutionContext): boolean {
    const targets = [context.getHandler(), context.getClass()];
    if (this.reflector.getAllAndOverride("public", targets)) return true;
    const request = context.switchToHttp().getRequest();
    // A real app would take the user from a verified token.
    request.user = request.headers.user;
    return request.user !== undefined;
  }
}

export class IsAda implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    return context.switchToHttp().getRequest().user === "ada";
  }
}

@Controller()
class Office {
  @Get("health")
  @Public()
  health(): string {
    return "up";
  }

  @Get("payroll")
  @UseGuards(IsAda)
  payroll(): string {
    return "salaries";
  }
}

const office = await start({
  controllers: [Office],
  providers: [{ provide: APP_GUARD, useClass: SignedIn }],
});
await office("/health");
await office("/payroll");
await office("/payroll", { user: "ada" });
// #endregion
