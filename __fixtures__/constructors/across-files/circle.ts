import { Builder, With } from "babel-plugin-derive/decorators";
import { Shape, type ShapeProps } from "./shapes.js";

export type CircleProps = Omit<ShapeProps, "kind"> & { r: number };

@Builder @With
export class Circle extends Shape {
  radius: number;
  constructor({ r, ...rest }: CircleProps) {
    super({ ...rest, kind: "circle" });
    this.radius = r;
  }
}
