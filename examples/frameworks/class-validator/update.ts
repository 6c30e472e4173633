// example: legacy
import { PartialType } from "@nestjs/swagger";
import { plainToInstance } from "class-transformer";
import { IsBoolean, IsString } from "class-validator";

class PostFields {
  @IsString()
  title!: string;

  @IsBoolean()
  published!: boolean;
}

export class CreatePost extends PostFields {
  override published = false;
}

export class UpdatePost extends PartialType(PostFields) {}

const body = { title: "Tea" };
console.log(plainToInstance(CreatePost, body));
console.log(plainToInstance(UpdatePost, body));
