import { Make } from "babel-plugin-derive/decorators";

@Make
export abstract class Shape {
  sides!: number;
}

@Make
export class Size {
  @Make({ zero: true }) width!: number;
}
