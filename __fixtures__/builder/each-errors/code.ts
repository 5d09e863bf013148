import { Builder } from "babel-plugin-derive/decorators";

@Builder
class Post {
  @Builder({ each: "letter" }) title = "";
  @Builder({ each: "entry" }) bag!: Bag;
  @Builder({ each: "side" }) pair: [number, number] = [0, 0];
  @Builder({ each: "reader" }) readers = [this.describe];

  describe() {}
}
