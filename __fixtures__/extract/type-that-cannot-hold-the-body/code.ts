import { Extract } from "babel-plugin-derive/decorators";

@Extract
class Signup {
  @Extract({ form: true }) email!: string;
  @Extract({ query: { all: true } }) tags!: string[];
  @Extract({ bytes: true }) photo!: string;
  @Extract({ json: "roles" }) roles!: Set<string>;
}
