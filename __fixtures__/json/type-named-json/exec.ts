import assert from "node:assert/strict";
import { Builder, Json as Serializable } from "babel-plugin-derive/decorators";

export type Json = string | number;

// Inside the class's namespace, `Json` is the class's own.
@Builder @Serializable
export class Setting {
  #value!: Json;
  value(): Json {
    return this.#value;
  }
  static fallback: Json = 0;
}

const setting = Setting.builder().value(1).build();
assert.equal(setting.value(), 1);
assert.deepEqual(setting.toJSON() satisfies Setting.Json, {});
// @ts-expect-error: an object is no `Json` of this file
Setting.builder().value({});
