import { Builder } from "babel-plugin-derive/decorators";

@Builder
class Part {}

@Builder
class Order {
  @Builder({ build: Number, default: 1 }) a!: number;
  @Builder({ build: Array.from, each: "oneB" }) b!: string[];
  @Builder({ build: Object, subform: true }) c!: Part;
  @Builder({ into: Array.from, each: "oneD" }) d!: string[];
  @Builder({ into: Object, subform: true }) e!: Part;
  @Builder({ compute: () => [], each: "oneF" }) f!: string[];
  @Builder({ skip: true, rename: "other" }) g = 0;
  @Builder({ default: 1, zero: true }) h!: number;
  @Builder({ setter: false }) i: string[] = [];
  @Builder({ arg: true }) j!: number;
}
