import { Json } from "babel-plugin-derive/decorators";

export interface Point {
  x: number;
  label?: string;
}
export const Point = Json.of<Point>();

export interface Lenient {
  label?: string;
}
export const Lenient = Json.of<Lenient>({ unknownKeys: "ignore", nulls: "absent" });
