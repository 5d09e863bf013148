import { Assign, ComponentsAssign } from "babel-plugin-derive/decorators";

@Assign
@ComponentsAssign
class Car {
  @Assign({ type: String }) readonly name!: string;
  @ComponentsAssign readonly doors!: number;
}
