import { Builder } from "babel-plugin-derive/decorators";

@Builder({ pattern: "imutable", template: "set", storage: [], validate: true })
class Query {
  @Builder({ each: true }) tags!: string[];
  @Builder({ subform: "Address" }) address!: object;
  @Builder({ pattern: "owned" }) table!: string;
}
