import { Builder, Clone, Creator, New, Value, With } from "babel-plugin-derive/decorators";

@Builder @With @Value @New @Clone
export class Money {
  cents: number;
  note = "";
  constructor(dollars: number, readonly currency: string) {
    this.cents = Math.round(dollars * 100);
  }
  @Creator static ofCents(cents: number, code: string): Money {
    return new Money(cents / 100, code);
  }
}

@Builder @With
export class Named {
  constructor(readonly name: string) {}
}
