import { Builder, With } from "babel-plugin-derive/decorators";

@Builder @With
export class Route {
  constructor(readonly stops: string[]) {
    stops.push("home");
  }
}
