import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder({ into: (value: string | number) => String(value) })
export class Row {
  id!: string;
  note?: string;
  @Builder({ into: (text: string) => text.length }) size = 0;
  @Builder({ each: "tag" }) tags!: string[];
  @Builder({ skip: true }) seen = false;
}

const row = Row.builder().id(7).note(8).size("abc").tags(["a"]).tag("b").build();
assert.deepEqual({ ...row }, { id: "7", note: "8", size: 3, tags: ["a", "b"], seen: false });
assert.equal(Row.builder({ id: 1 }).note(undefined).build().id, "1");
// @ts-expect-error: the field's own `into` takes text
void (() => Row.builder().size(1));
// @ts-expect-error: the class's takes no boolean
void (() => Row.builder().id(true));
