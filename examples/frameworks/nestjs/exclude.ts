// example: legacy, metadata, mistake
import {
  ClassSerializerInterceptor,
  Controller,
  Get,
  SerializeOptions,
  UseInterceptors,
} from "@nestjs/common";
import { Exclude } from "class-transformer";
import { start } from "./start.ts";

// #region exclude
export class Member {
  name!: string;

  @Exclude({ toPlainOnly: true })
  passwordHash!: string;
}

export const ada = Object.assign(new Member(), {
  name: "Ada",
  passwordHash: "9f2c",
});

@Controller("member")
@UseInterceptors(ClassSerializerInterceptor)
class Members {
  @Get("instance")
  instance(): Member {
    return ada;
  }

  @Get("copy")
  copy(): Member {
    return { ...ada };
  }

  @Get("list")
  @SerializeOptions({ type: Member })
  list(): { items: Member[] } {
    return { items: [{ ...ada }] };
  }
}

const members = await start({ controllers: [Members] });
await members("/member/instance");
await members("/member/copy");
await members("/member/list");
// #endregion
