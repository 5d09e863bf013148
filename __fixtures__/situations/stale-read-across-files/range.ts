import { Builder } from "babel-plugin-derive/decorators";

@Builder
export class Range {
  start = 0;
}
