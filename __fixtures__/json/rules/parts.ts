import { Check, Json } from "babel-plugin-derive/decorators";

export type Slug = string;
export const Slug = Json.of<Slug>({ check: { pattern: /^[a-z-]+$/, message: "No slug." } });

@Json({ renameAll: "snake_case" })
export class Account {
  @Check({ format: "email" }) emailAddress!: string;
  @Check({ minimum: 1 }) level = 1;

  @Check isNoRobot(): void {
    if (this.emailAddress.startsWith("robot")) throw new Error("No robots.");
  }
}
