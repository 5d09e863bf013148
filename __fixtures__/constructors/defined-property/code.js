import { With } from "babel-plugin-derive/decorators";

@With
export class Table {
  constructor(schema) {
    Object.defineProperty(this, "schema", { value: schema });
  }
}
