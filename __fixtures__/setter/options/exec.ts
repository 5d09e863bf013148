import assert from "node:assert/strict";
import { Setter } from "babel-plugin-derive/decorators";

@Setter({ template: "put{Name}", into: (text: string) => text.trim() })
export class Form {
  name = "";
  note?: string;
  @Setter({ rename: "bornOn", into: (text: string) => new Date(text) }) birthday?: Date;
}

const form = new Form().putName(" Ann ").putNote(" hi ").bornOn("1970-01-01T00:00:01Z");
assert.deepEqual([form.name, form.note, form.birthday], ["Ann", "hi", new Date(1000)]);
assert.equal(form.putNote(undefined).note, undefined);
// @ts-expect-error the parameter has the converter's type
() => form.bornOn(new Date());

export class Dial {
  @Setter({ property: true, into: (level: number) => Math.min(level, 10) }) _level = 0;
  other = 0;
}
const dial = new Dial();
dial.level = 11;
assert.equal(dial._level, 10);
assert.ok(!("setOther" in dial));
