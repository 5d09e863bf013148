import { Clone } from "babel-plugin-derive/decorators";

@Clone({ shallow: true })
class Index extends Map {}

@Clone
class Price {
  cents: number;
  constructor(dollars: number) {
    this.cents = dollars * 100;
  }
}

class Loose {
  @Clone({ shallow: true }) items = [];
}
