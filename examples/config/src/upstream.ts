import { Builder } from "babel-plugin-derive/decorators";
import { HealthCheck } from "./health-check.js";

@Builder
export class Backend {
  @Builder({ into: (text: string) => new URL(text) }) url!: URL;
  /** Its share of the requests, relative to the other backends. */
  weight = 1;
}

/** The servers that answer a route. */
@Builder({
  validate: ({ backends }: Upstream) => {
    if (backends.length === 0) throw new Error("An upstream needs at least one backend.");
  },
})
export class Upstream {
  @Builder({ each: "backend", subform: true }) backends!: Backend[];
  healthCheck: HealthCheck = HealthCheck.disabled();
}
