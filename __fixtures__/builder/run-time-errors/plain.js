import { Builder } from "babel-plugin-derive/decorators";

export class Plain {}
export let Late;

@Builder({ pattern: "immutable" })
export class Frozen {
  @Builder({ each: "tag" }) tags = [];
  @Builder({ build: Number }) size = 0;
}
