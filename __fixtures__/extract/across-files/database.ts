import { Extract } from "babel-plugin-derive/decorators";
import { Service } from "./service.js";

@Extract
export class Database extends Service {
  @Extract({ env: true, when: (soFar) => soFar.port !== 80 }) pool = 1;
  constructor(title: string) {
    super(title, "database");
  }
}
