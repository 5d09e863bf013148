import { New } from "babel-plugin-derive/decorators";

@New
export class Unused {
  @New({ into: (text: string) => Number(text) }) page = 1;
  @New({ default: 1, zero: true }) size!: number;
}

@New
export abstract class Shape {}

@New
export class Unmatched {
  constructor(seed: number) {}
}

@New
export class Range {
  start!: number;
  end = this.start + 1;
}

@New
export class Frozen {
  id!: number;
  constructor() {
    Object.freeze(this);
  }
}
