import assert from "node:assert/strict";
import { New } from "babel-plugin-derive/decorators";

enum Mode { Off, On }
type Id = string & { readonly brand: "id" };

@New
export class Job {
  @New({ default: -1 }) offset!: -1 | 1;
  @New({ default: 1 }) mode!: Mode;
  @New({ default: "auto" }) width!: number | "auto";
  @New({ default: false }) wrap!: false | "word";
  @New({ default: `10px` }) gap!: `${number}px`;
  @New({ default: "a" as Id }) id!: Id;
  @New({ default: "asserted" as never }) count!: number;
}

assert.deepEqual(Object.values(Job.new()), [-1, Mode.On, "auto", false, "10px", "a", "asserted"]);

@New
export class Port {
  @New({ default: "80" }) port: number;
  constructor(port: string) {
    this.port = Number(port);
  }
}

assert.equal(Port.new().port, 80);
