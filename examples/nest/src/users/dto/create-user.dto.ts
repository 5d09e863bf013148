import { Builder, Check, Json } from "babel-plugin-derive/decorators";
import { Role } from "../role";

@Json({ unknownKeys: "refuse" })
@Builder
export class CreateUserDto {
  @Check({ format: "email" }) email!: string;
  @Check({ minLength: 12 }) password!: string;
  role: Role = Role.Reader;
  birthday?: Date;
}
