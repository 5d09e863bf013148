import { Builder, Check, Clone, Extract, Setter, With } from "babel-plugin-derive/decorators";

export const calls: string[] = [];

@Builder @With @Clone @Setter @Extract
export class Entity {
  id = 1;
  @Check first(): void {
    calls.push("Entity");
  }
}

@Builder @With @Clone @Setter @Extract
@Check({ fields: { id: { minimum: 1 } } })
export class Person extends Entity {
  @Check({ maximum: 120 }) age = 30;
  @Check({ minLength: 1 }) name = "Ann";
}
