import { Getter, With } from "babel-plugin-derive/decorators";

@Getter @With
export default class Theme<T = string> {
  colour!: T;
  parent?: Theme<T>;
  shades = [1, "a"];
}
