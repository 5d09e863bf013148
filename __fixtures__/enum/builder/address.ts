import { Builder } from "babel-plugin-derive/decorators";

@Builder({ finish: "done" })
export class Address {
  city!: string;
  zip = "";
  build = "brick";
}
