import { Json } from "babel-plugin-derive/decorators";

@Json
export class Money {
  #amount: number;
  constructor(amount: number) {
    this.#amount = amount;
  }
}
