import { Builder, New, With } from "babel-plugin-derive/decorators";

@Builder
@New
@With
export default class {
  x = 0;
}
