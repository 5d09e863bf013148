import { New } from "babel-plugin-derive/decorators";

@New
export class Entity {
  constructor(readonly id: number) {}
}
