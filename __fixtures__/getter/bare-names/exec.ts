import assert from "node:assert/strict";
import { Getter } from "babel-plugin-derive/decorators";

@Getter({ template: "{name}", fields: { isOpen: { predicates: true } } })
export class Door {
  #width = 90;
  private _height = 200;
  #isOpen = true;
}
assert.deepEqual([new Door().width(), new Door().height(), new Door().isOpen()], [90, 200, true]);

@Getter({ property: true, fields: { _tags: { mut: true } } })
export class Post {
  #title = "Hi";
  private _tags = ["a"];
}
const post = new Post();
post.getTagsMut().push("b");
assert.deepEqual([post.title satisfies string, post.tags satisfies readonly string[]], ["Hi", ["a", "b"]]);
// @ts-expect-error there is no setter
() => (post.title = "Bye");
