import { New } from "babel-plugin-derive/decorators";

@New
class Range {
  start!: number;
  @New({ default: this.start + 1 }) end!: number;
}

async function define() {
  @New
  class Session {
    @New({ default: await token() }) token!: string;
  }
}

@New
class Base {
  static #next = 0;
  @New({ default: Base.#next++ }) id!: number;
}

@New
class Sub extends Base {}
