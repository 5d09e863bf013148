import assert from "node:assert/strict";
import { fromObject } from "babel-plugin-derive/extract";
import {
  Accessors, AllArgsConstructor, Builder, Clone, Enum, Extract, Fields, Json, ToString, Variables, Variant, With, Check,
} from "babel-plugin-derive/decorators";

// As variables, these would read like the plugin's own placeholders.
@Builder @With @Clone @Accessors @AllArgsConstructor @Json @Extract @ToString
export class Pointer {
  @Check({ minLength: 1 }) "$.$ref"!: string;
  "$.$1"!: number;
}

const data = { "$.$ref": "a", "$.$1": 1 };
assert.deepEqual(Pointer.fromJSON(data).clone().toBuilder().build().with(data).toJSON(), data);
assert.deepEqual({ ...Pointer.withAllArgs("a", 1) }, data);
assert.deepEqual({ ...Pointer.extractSync(fromObject(data)) }, data);

@Json @Builder @Fields @Variables @ToString
export class Line {
  @Json({ rename: "a\u2028b\0" }) @Fields({ rename: "a\u2028b\0" }) end!: "c\u2028d" | "\0";
}

const json: Line.Json = { "a\u2028b\0": "c\u2028d" };
const fields: readonly ["a\u2028b\0"] = Line.FIELDS;
assert.deepEqual(Line.builder().end("c\u2028d").build().toJSON(), json);
assert.deepEqual(fields, ["a\u2028b\0"]);

@Enum
export class Break {
  @Variant({ rename: "x\u2029export y" }) static readonly Paragraph = new Break();
}
const name: "x\u2029export y" = Break.Paragraph.variantName();
assert.equal(Break.parse(name), Break.Paragraph);
