import { Builder } from "babel-plugin-derive/decorators";

@Builder
class Entry {
  __proto__!: object;
}
