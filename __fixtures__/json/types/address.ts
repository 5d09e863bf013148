import { Json } from "babel-plugin-derive/decorators";

@Json
export class Address {
  constructor(readonly city: string, readonly zip?: string) {}
}

export class Cents {
  constructor(readonly amount: number) {}
  toJSON(): number {
    return this.amount;
  }
  static fromJSON(data: unknown): Cents {
    if (!Number.isInteger(data)) throw new Error("Cents are whole.");
    return new Cents(data as number);
  }
}
