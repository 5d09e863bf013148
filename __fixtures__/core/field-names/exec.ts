import assert from "node:assert/strict";
import { Builder, Fields, Getter, ToString, With } from "babel-plugin-derive/decorators";

@Builder
@Fields
@Getter
@ToString
@With
export class Document {
  _id!: number;
  #title = "";
  first_name = "";
  userID = 0;
  $el = "";
}

const document = Document.builder().id(1).title("a").first_name("Ann").userID(2).$el("div").build();
assert.deepEqual(
  [document.getId(), document.getTitle(), document.getFirstName(), document.getUserID(), document.get$el()],
  [1, "a", "Ann", 2, "div"],
);
assert.deepEqual(Document.FIELDS, ["_id", "title", "first_name", "userID", "$el"]);
assert.match(String(document.with({ _id: 3 })), /^Document \{ _id: 3, /);
assert.equal(Document.builder({ _id: 4 }).build().withTitle("b").getId(), 4);
