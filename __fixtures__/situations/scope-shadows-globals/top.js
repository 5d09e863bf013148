import { Builder, Fields, Value, Variables, With } from "babel-plugin-derive/decorators";

// Not `Object`: Babel's CommonJS transform needs that one itself.
const [Array, Symbol, String, Math, JSON, Number, Error, TypeError, Map, Set] = [];

@Builder
@Fields
@Value
@Variables
@With
export class User {
  name;
  tags = ["a"];
}
