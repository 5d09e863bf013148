import { Ord } from "babel-plugin-derive/decorators";

@Ord
export class Entry {
  #day: number;
  constructor(day: number) {
    this.#day = day;
  }
}

export class Plain extends Entry {}
