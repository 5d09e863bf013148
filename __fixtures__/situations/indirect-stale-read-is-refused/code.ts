import { Getter, New, ToString } from "babel-plugin-derive/decorators";

class Label {
  text: string;
  constructor(range: Range) {
    this.text = `from ${range.start}`;
  }
}

@Getter
@New
@ToString
class Range {
  start!: number;
  viaGeneratedGetter = this.getStart();
  viaGeneratedText = this.toString();
  viaConstructor = new Label(this);
  viaConcatenation = "" + this;

  constructor() {
    console.log(Range.twice(this));
    console.log(Object.assign({}, this));
    const read = () => this.start;
    console.log([1].map(read));
  }

  static twice(range: Range) {
    return range.start * 2;
  }
}
