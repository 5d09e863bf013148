import { Builder, Check, Clone, Json, With } from "babel-plugin-derive/decorators";

@Json({ renameAll: "snake_case" })
@Clone
@Builder
@With
export class Asset {
  createdAt = new Date(0);
  @Json({ alias: ["labels"] }) tags: string[] = [];
  @Json({ skip: false }) #revision = 1;
  constructor(readonly id: number) {}
  revision(): number {
    return this.#revision;
  }
  @Check protected hasId(): void {
    if (this.id < 0) throw new RangeError("The id is negative.");
  }
}
