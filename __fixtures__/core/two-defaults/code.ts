import { New } from "babel-plugin-derive/decorators";

@New
class Job {
  @New({ default: 1, zero: true }) retries!: number;
  @New({ zero: true, compute: () => 1 }) limit!: number;
}
