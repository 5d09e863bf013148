import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder({ start: "draft", finish: "send", template: "with{Name}" })
export class Mail {
  userID!: number;
  first_name = "";
  private _id = 0;
  @Builder({ rename: "saying" }) body = "";
  build = "b1";

  get id(): number {
    return this._id;
  }
}

const mail: Mail = Mail.draft().withUserID(1).withFirstName("Ann").withId(7).saying("hi").withBuild("b2").send();
assert.deepEqual([mail.userID, mail.first_name, mail.id, mail.body, mail.build], [1, "Ann", 7, "hi", "b2"]);
assert.ok(mail.toBuilder().tryBuild().ok);
// @ts-expect-error: userID is missing
assert.throws(() => Mail.draft().send(), { missing: ["userID"] });
// @ts-expect-error: renamed
assert.equal(Mail.builder, undefined);

@Builder
export class Odd {
  default!: number;
  class = "";
  value = 0;
  instance = 0;
  presets = 0;
  next = 0;
  new = 0;
  "x-coord"!: number;
  größe = 0;
  名前 = "";
}

const odd = Odd.builder({ "x-coord": 1, presets: 2 }).default(3).class("c").instance(4).new(5).größe(6).名前("n");
const copy = odd["x-coord"](7).next(8).value(9).build().toBuilder().build();
assert.deepEqual(
  [copy.presets, copy.default, copy.class, copy.instance, copy.new, copy.größe, copy.名前, copy["x-coord"]],
  [2, 3, "c", 4, 5, 6, "n", 7],
);
assert.deepEqual([copy.next, copy.value], [8, 9]);

export const PointBuilder = "the file's own";

@Builder
export class Point {
  x!: number;
}
assert.deepEqual([Point.builder().x(0).build().x, PointBuilder], [0, "the file's own"]);
