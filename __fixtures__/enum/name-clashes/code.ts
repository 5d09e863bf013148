import { Builder, Enum, Variant } from "babel-plugin-derive/decorators";

@Enum @Builder
abstract class Policy {}
@Variant({ default: true }) class Strict extends Policy {}
class Default extends Policy {}

@Enum
abstract class Door {
  isOpen = false;
}
class Open extends Door {}

@Enum @Builder
class Level {
  static readonly low = new Level();
  static readonly Values = new Level();
}
