import assert from "node:assert/strict";
import dayjs from "dayjs";
import { Builder, With } from "babel-plugin-derive/decorators";

function assertSurvives(instance) {
  for (const copy of [instance.with({}), instance.toBuilder().build()]) assert.deepEqual(copy, instance);
}

@Builder @With
class Note {
  constructor(a, note) {
    this.a = a;
    this.note = note;
  }
}
assertSurvives(new Note(1));
assert.throws(() => Note.builder().a(1).build(), /missing note/);

@Builder({ fields: { colour: { default: "red" } } }) @With
class Pen {
  width = 1;
  constructor(colour, width) {
    this.colour = colour;
    this.width = width;
  }
}
assertSurvives(new Pen());
assert.deepEqual({ ...Pen.builder().build() }, { width: 1, colour: "red" });

@Builder @With
class Meeting {
  constructor(name, at) {
    this.name = name;
    this.at = dayjs(at);
    Object.freeze(this);
  }
}
const moved = new Meeting("a", 0).toBuilder().name("b").build();
assert.deepEqual([moved.name, +moved.at, Object.isFrozen(moved)], ["b", 0, true]);

@Builder @With
class Link {
  constructor(url, text) {
    this.url = `https://${url}`;
    this.text = text;
    Object.freeze(this);
  }
}
assertSurvives(new Link("example.com", "a"));

@Builder @With
class Open {
  id = 0;
  constructor(init) {
    Object.assign(this, init);
  }
}
assertSurvives(new Open({ id: 1, extra: [2] }));
assertSurvives(new Open({ id: undefined }));
assertSurvives(new Open());

@Builder @With
class Sorted {
  constructor({ items, title }) {
    items.reverse();
    this.items = items;
    this.title = title;
  }
}
const sorted = new Sorted({ items: [1, 2] });
assertSurvives(sorted);
assert.deepEqual(sorted.items, [2, 1]);

@Builder @With
class Material {
  /** @param {Object} [parameters] */
  constructor(parameters) {
    this.opacity = 1;
    this.setValues(parameters);
  }
  setValues(values) {
    for (const key in values) this[key] = values[key];
  }
}
assertSurvives(new Material({ opacity: 0.5 }));
assert.equal(Material.builder().opacity(0).build().opacity, 0);

@Builder @With
class Overloaded {
  x;
  y;
  constructor(x, y) {
    if (typeof x === "object") {
      this.x = x.x;
      this.y = x.y;
    } else {
      this.x = x;
      this.y = y;
    }
  }
}
assertSurvives(new Overloaded({ x: 1, y: 2 }));
assert.equal(new Overloaded(1, 2).withY(3).y, 3);

@Builder @With
class Turned extends Overloaded {
  constructor(x, y) {
    super(y, x);
  }
}
assertSurvives(new Turned(1, 2));
