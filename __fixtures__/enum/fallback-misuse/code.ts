import { Enum, Variant } from "babel-plugin-derive/decorators";

@Enum
class Color {
  @Variant({ fallback: true, skip: true }) static readonly Red = new Color();
  @Variant({ fallback: true }) static readonly Other = new Color();
}

@Enum abstract class Reply {}
@Variant({ fallback: true }) class Unknown extends Reply {}
