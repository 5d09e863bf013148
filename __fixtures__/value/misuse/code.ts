import { Value } from "babel-plugin-derive/decorators";

@Value({ predicates: true })
export class Flags {
  verbose = true;
}
