import { New } from "babel-plugin-derive/decorators";

const after = (range: Range) => range.start + 1;

@New
class Range {
  start!: number;
  direct = this.start + 1;
  inCallback = [1].map((step) => this.start + step);
  viaMethod = this.next();
  viaGetter = this.previous;
  viaFunction = after(this);
  viaUnknownCode = describe(this);

  constructor() {
    const { start } = this;
    const self = this;
    console.log(start, self.start);
  }

  next() {
    return this.start + 1;
  }
  get previous() {
    return this.start - 1;
  }
}
