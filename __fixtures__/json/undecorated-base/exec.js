import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";
import { Plain } from "./plain.js";

// A base without @Json adds no fields, so nothing can give its constructor an argument.
@Json
export class Inheriting extends Plain {}
assert.throws(() => Inheriting.fromJSON({ owner: "a" }), /the constructor of its base class Plain takes arguments/);

@Json
export class Forwarding extends Plain {
  constructor(owner) {
    super(owner);
  }
}
assert.throws(() => Forwarding.fromJSON({ owner: "a" }), /its parameter "owner" matches no field/);
