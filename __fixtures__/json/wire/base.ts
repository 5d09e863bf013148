import { Json } from "babel-plugin-derive/decorators";

@Json({ nulls: "refuse" })
export class Entity {
  @Json({ readOnly: true }) id = 0;
  @Json({ writeOnly: true }) token?: string;
  note?: string;

  @Json get isSaved(): boolean {
    return this.id > 0;
  }
}
