import { Clone } from "babel-plugin-derive/decorators";

@Clone
export class Entity {
  #tags = ["new"];
  constructor(readonly ids: number[], public kind: string) {}
  tags(): string[] {
    return this.#tags;
  }
}

export class Plain {
  deep = { a: { b: { c: [1] } } };
}
