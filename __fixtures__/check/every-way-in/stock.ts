import { Builder, Check, Clone, With } from "babel-plugin-derive/decorators";

export const calls: string[] = [];

@Builder({ validate: () => void calls.push("validate") }) @With @Clone
export class Stock {
  count = 0;
  @Check verify(): void {
    calls.push("Stock");
    if (this.count < 0) throw new RangeError("count is negative");
  }
}
