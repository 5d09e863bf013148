import { Check } from "babel-plugin-derive/decorators";

type Id = string | boolean;

@Check({ minimum: 1, fields: { agee: { minimum: 1 } } })
class Options {
  @Check({ minimun: 1, fields: {} }) age = 0;
  @Check({ pattern: /a/i }) cased = "";
  @Check({ pattern: "^a", format: "url" }) text = "";
  @Check({ minimum: "1", multipleOf: 0 }) count = 0;
  @Check({ minLength: -1, maxLength: 1.5 }) name = "";
  @Check({ minimum: 2, exclusiveMaximum: 2 }) none = 0;
  @Check({ items: { minLength: 2, maxLength: 1 } }) tags: string[] = [];
  @Check({ message: "Wrong." }) worded = "";
  @Check({}) empty = "";
  @Check({ minimum: 1 }) verify() {}
}

class Misfits {
  @Check({ minimum: 1 }) name!: string;
  @Check({ maxLength: 1 }) tags!: string[];
  @Check({ items: { integer: true } }) names!: Set<string>;
  @Check({ format: "date" }) born!: Date;
  @Check({ integer: true }) id?: Id | null;
  @Check({ minimum: 5 }) size = 5;
}

class Narrower extends Misfits {
  @Check({ maximum: 4 }) size = 4;
}
