import { Check, With } from "babel-plugin-derive/decorators";

@With @Check
class Stock {
  @Check count = 0;
  @Check static verify() {}
  @Check async later() {}
  @Check within(limit: number) {}
  @Check isValid() {
    return this.count >= 0;
  }
  @Check({ always: true }) plain() {}
}
