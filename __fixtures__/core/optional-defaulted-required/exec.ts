import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

export type Maybe<T> = T | undefined;

@Builder
export class Form {
  required!: string;
  nullable!: string | null;
  marked?: string;
  union: string | undefined;
  aliased: Maybe<string>;
  initialized = "initializer";
  @Builder({ default: "option" }) withDefault!: string;
  @Builder({ zero: true }) withZero!: string;
  @Builder({ compute: (self: Form) => `${self.required}!` }) computed!: string;
}

const result = Form.builder().tryBuild();
assert.ok(!result.ok);
assert.deepEqual((result.error as { missing?: string[] }).missing, ["required", "nullable"]);

const form = Form.builder().required("a").nullable(null).build();
assert.deepEqual(
  [form.marked, form.union, form.aliased, form.initialized, form.withDefault, form.withZero, form.computed],
  [undefined, undefined, undefined, "initializer", "option", "", "a!"],
);
