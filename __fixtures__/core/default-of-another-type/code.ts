import { Builder, Extract, New } from "babel-plugin-derive/decorators";

type Level = "info" | "warn";

@New({ fields: { retries: { default: 3 } } })
class Job {
  @New({ default: "80" }) port!: number;
  @New({ default: "debug" }) level!: Level;
  #retries!: bigint;
}

@Builder @Extract
class Flags {
  @Builder({ default: 0 })
  @Extract({ env: true, default: "false" })
  verbose?: boolean;
}
