import { Check, Json } from "babel-plugin-derive/decorators";
import { Stored } from "./entity.js";

export const made: string[] = [];

@Json({ renameAll: "snake_case" })
export class User extends Stored {
  fullName!: string;
  born?: Date;
  @Json({ default: "guest" }) role!: string;
  @Json({ writeOnly: true }) password!: string;
  protected isAdmin = false;
  constructor() {
    super();
    made.push("constructed");
  }
  @Check verify(): void {
    made.push("checked");
  }
}
