import { Builder } from "babel-plugin-derive/decorators";

@Builder({ pattern: "immutable", validate: check })
export class Query {
  @Builder({ into: String }) table!: string;
  @Builder({ default: 10 }) limit!: number;
}
