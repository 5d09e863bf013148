import assert from "node:assert/strict";
import { Builder, Enum, Getter, With } from "babel-plugin-derive/decorators";

@Enum @Builder @Getter @With
export abstract class Entry {
  #id = 0;

  @Builder static first(b: Note.FullBuilder) {
    return b.id(1);
  }
}
export class Note extends Entry {
  #text!: string;

  @Builder static blank(b: Note.FullBuilder) {
    return b.text("");
  }
}

const note = Entry.note().first().blank().build().withText("a");
assert.deepEqual([note.getId() satisfies number, note.getText() satisfies string], [1, "a"]);
assert.equal(note.toBuilder().build().getId(), 1);
