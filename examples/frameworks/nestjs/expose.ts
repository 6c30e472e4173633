// example: legacy, metadata
import {
  ClassSerializerInterceptor,
  Controller,
  Get,
  SerializeOptions,
} from "@nestjs/common";
import { APP_INTERCEPTOR, Reflector } from "@nestjs/core";
import { Expose, Type } from "class-transformer";
import { start } from "./start.ts";

// #region expose
export const onlyExposed = {
  provide: APP_INTERCEPTOR,
  inject: [Reflector],
  useFactory: (reflector: Reflector) =>
    new ClassSerializerInterceptor(reflector, { strategy: "excludeAll" }),
};

export class PublicMember {
  @Expose()
  name!: string;
}

class MemberList {
  @Expose()
  @Type(() => PublicMember)
  items!: PublicMember[];
}

const row = { name: "Ada", passwordHash: "9f2c" };

@Controller("member")
class Members {
  @Get("list")
  @SerializeOptions({ type: MemberList })
  list(): MemberList {
    return { items: [row] };
  }

  @Get("untyped")
  untyped(): MemberList {
    return { items: [row] };
  }
}

const get = await start({ controllers: [Members], providers: [onlyExposed] });
await get("/member/list");
await get("/member/untyped");
// #endregion
