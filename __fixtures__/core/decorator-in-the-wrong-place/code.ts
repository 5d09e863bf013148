import { Builder, Enum, Fields, Getter, Skip, ToString, Variant } from "babel-plugin-derive/decorators";

@Skip
@Variant
class Server {
  @Enum host = "";
  @ToString({ redact: true }) password = "";
  @Getter static create() {}
  @Builder static local() {}
}

@Enum
@Fields
class Shape {}
