import { Enum, Json, Variant } from "babel-plugin-derive/decorators";

@Enum({ renameAll: "kebab" })
@Json
export class Level {
  static readonly VeryLow = new Level();
  @Variant({ rename: "HI" }) static readonly High = new Level();
  @Variant({ skip: true }) static readonly Internal = new Level();
}
