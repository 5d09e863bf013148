import { New } from "babel-plugin-derive/decorators";

class Plain {}

@New
class Job {
  @New({ zero: true }) since!: Date;
  @New({ zero: true }) level!: "low" | "high";
  @New({ zero: true }) plain!: Plain;
  @New({ zero: true }) pair!: [number, URL];
  @New({ zero: true }) untyped;
}
