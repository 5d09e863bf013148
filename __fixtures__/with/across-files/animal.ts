import { With } from "babel-plugin-derive/decorators";

@With
export class Animal {
  kind: string = "animal";
  @With({ into: (name: string) => name.trim() }) name = "";
  #chip = "c";
  constructor(readonly id: number) {}
  chip(): string {
    return this.#chip;
  }
}
