import { Extract } from "babel-plugin-derive/decorators";

@Extract
export class Database {
  @Extract({ env: "DB_NAME" }) name!: string;
}
