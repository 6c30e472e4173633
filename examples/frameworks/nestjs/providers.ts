// example: legacy, metadata
import {
  Controller,
  Get,
  Injectable,
  type PipeTransform,
  UnauthorizedException,
} from "@nestjs/common";
import { User } from "./only.ts";
import { start } from "./start.ts";

// #region pipe
type Account = { name: string; plan: string };

@Injectable()
export class Accounts {
  find(name: string): Account | undefined {
    return name === "ada" ? { name, plan: "gold" } : undefined;
  }
}

@Injectable()
export class LoadAccount implements PipeTransform {
  constructor(private readonly accounts: Accounts) {}

  transform(name: string): Account {
    const account = this.accounts.find(name);
    if (!account) throw new UnauthorizedException();
    return account;
  }
}

export const CurrentAccount = () => User(LoadAccount);

@Controller()
class Profile {
  @Get("plan")
  plan(@CurrentAccount() account: Account): string {
    return account.plan;
  }
}

const profile = await start({ controllers: [Profile], providers: [Accounts] });
await profile("/plan", { user: "ada" });
await profile("/plan", { user: "eve" });
// #endregion
