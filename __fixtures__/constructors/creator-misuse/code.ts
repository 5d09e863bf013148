import { Creator, With } from "babel-plugin-derive/decorators";

@With
class Price {
  @Creator cents = 0;
  @Creator static of(dollars: number) {
    const price = new Price();
    price.cents = dollars * 100;
    return price;
  }
  @Creator static again() {
    return new Price();
  }
  @Creator make() {}
}

class Remote {
  @Creator static async load() {}
}
