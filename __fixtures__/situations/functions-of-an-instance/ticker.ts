import { Builder, EqualsAndHashCode, With } from "babel-plugin-derive/decorators";

@Builder @With @EqualsAndHashCode
export class Ticker {
  n = 0;
  constructor(public onTick?: () => number) {}
}
