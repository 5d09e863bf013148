import { Builder } from "babel-plugin-derive/decorators";

@Builder
class Rect {
  x!: number;

  @Builder static reset() {}
  @Builder static [Symbol.iterator](b) {}
  @Builder static x(b) {}
  @Builder({ each: "y" }) static move(b) {}
}

class Plain {
  @Builder static step(b) {}
}
