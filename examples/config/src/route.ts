import { Builder } from "babel-plugin-derive/decorators";
import { Upstream } from "./upstream.js";

@Builder
export class Route {
  @Builder({ subform: true }) upstream!: Upstream;
  /** Added to each request on its way to the upstream. */
  @Builder({ each: "header" }) headers!: Record<string, string>;
  timeoutMs = 30_000;
}
