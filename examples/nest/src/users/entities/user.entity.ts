import { Builder, Json, With } from "babel-plugin-derive/decorators";
import type { Role } from "../role";

@Json
@Builder
@With
export class User {
  id!: number;
  email!: string;
  @Json({ writeOnly: true }) password!: string;
  role!: Role;
  birthday?: Date;
}
