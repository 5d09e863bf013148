import { Check, Json } from "babel-plugin-derive/decorators";

@Json({ renameAll: "snake", fields: { version: { skip: false } } })
export abstract class Entity {
  createdAt?: Date;
  kind!: string;
  @Json({ skip: true }) secret = "s";
  @Json({ compute: (self: Entity) => `#${self.id}` }) label!: string;
  #version = 1;

  constructor(readonly id: number) {}

  get version(): number {
    return this.#version;
  }

  @Check hasId(): void {
    if (this.id < 1) throw new Error("Ids are positive.");
  }
}

export class Plain {
  constructor(readonly owner: string) {}
}

@Json({ unknownKeys: "refuse" })
export class Settings {
  theme: string;
  constructor(init: { theme: string }) {
    this.theme = init.theme;
  }
}
