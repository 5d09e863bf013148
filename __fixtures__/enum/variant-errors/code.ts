import { Enum, Variant } from "babel-plugin-derive/decorators";

@Enum({ renameAll: "lower" })
abstract class Reply {}
@Variant({ default: true }) class Ok extends Reply {}
@Variant({ default: true, rename: "ok" }) class Fine extends Reply {}
@Variant({ scalar: true }) class Text extends Reply {}
class _ extends Reply {}

@Enum
abstract class Mode {}
@Variant({ default: true, skip: true }) class Off extends Mode {}

@Enum
abstract class Moment {}
@Variant({ default: true })
class At extends Moment {
  date!: Date;
}
