import { Enum, New } from "babel-plugin-derive/decorators";

@Enum @New
abstract class Never {}

@Enum @New({ rename: "make" })
abstract class Shape {}
abstract class Polygon extends Shape {}
