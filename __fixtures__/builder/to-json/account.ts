import { Builder } from "babel-plugin-derive/decorators";

@Builder
export class Account {
  id!: number;
  @Builder({ each: "role" }) roles = ["user"];
}
