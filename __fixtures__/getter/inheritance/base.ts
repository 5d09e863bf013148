import { Getter } from "babel-plugin-derive/decorators";

@Getter
export class Animal {
  #id = 1;
  name: string = "animal";
}
