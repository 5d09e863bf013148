import { New } from "babel-plugin-derive/decorators";

@New
abstract class Shape {
  sides!: number;
}
