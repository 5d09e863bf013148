import { Builder, With } from "babel-plugin-derive/decorators";

export class Plain {
  _title = "";
  get title() {
    return this._title;
  }
  set title(title) {
    this._title = title;
  }
}

@With @Builder
export class Decorated {
  stored = "";
  get title() {
    return this.stored;
  }
  set title(title) {
    this.stored = title;
  }
}

export class Appending {
  log = [];
  get lines() {
    return [...this.log];
  }
  set lines(lines) {
    this.log.push(...lines);
  }
}
