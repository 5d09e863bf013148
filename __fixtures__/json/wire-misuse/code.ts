import { Json } from "babel-plugin-derive/decorators";

@Json
class User {
  @Json({ readOnly: true }) id!: number;
  @Json({ readOnly: true, writeOnly: true }) token?: string;
  name = "";

  @Json get untyped() {
    return 1;
  }
  @Json({ rename: "name" }) get shown(): string {
    return "";
  }
  @Json({ default: 1 }) get count(): number {
    return 1;
  }
  @Json get callback(): () => void {
    return () => {};
  }
}

@Json({ nulls: "never" })
class Odd {}

class Plain {
  @Json get total(): number {
    return 1;
  }
}
